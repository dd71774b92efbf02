export default {
	mode: 'runes',
	test({ click, texts }) {
		click('button');
		texts('button, p', ['2', '2']);
	}
};
