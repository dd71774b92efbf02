export default {
	mode: 'runes',
	test({ click, texts }) {
		click('#count');
		click('#swap');
		texts('#count', ['1']);
	}
};
