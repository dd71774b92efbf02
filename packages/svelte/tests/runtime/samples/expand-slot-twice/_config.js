export default {
	mode: 'runes',
	test({ click, texts }) {
		click('button');
		texts('button', ['1', '0']);
	}
};
