export default {
	mode: 'runes',
	test({ click, texts }) {
		click('button');
		texts('p', ['aa', 'aa', 'aa']);
	}
};
