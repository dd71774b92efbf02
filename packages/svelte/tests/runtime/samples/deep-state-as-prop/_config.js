export default {
	mode: 'runes',
	test({ click, texts }) {
		click('button');
		texts('button, b', ['1', '1', '5', '5']);
	}
};
