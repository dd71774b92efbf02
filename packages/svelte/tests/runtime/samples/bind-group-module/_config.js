export default {
	mode: 'runes',
	test({ click, texts }) {
		click('#a');
		click('#b');
		texts('p', ['a,b']);
	}
};
