export default {
	mode: 'legacy',
	test({ click, texts }) {
		click('button');
		texts('button', ['1 runes']);
	}
};
