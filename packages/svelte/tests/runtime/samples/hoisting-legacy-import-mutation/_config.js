export default {
	mode: 'legacy',
	test({ click, texts }) {
		click('button');
		texts('p', ['2']);
	}
};
