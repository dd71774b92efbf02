export default {
	mode: 'runes',
	test({ click, texts }) {
		click('#a0');
		click('#b1');
		click('#b0');
		texts('p', ['a,b', 'b']);
	}
};
