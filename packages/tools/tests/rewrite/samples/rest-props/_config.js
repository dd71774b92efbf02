export default {
	mode: 'runes',
	test({ click, texts }) {
		click('button');
		texts('button, p', ['host b {"title":"caller","kind":"spread"}', 'host one,two']);
	}
};
