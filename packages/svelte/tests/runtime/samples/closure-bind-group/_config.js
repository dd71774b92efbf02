export default {
	mode: 'runes',
	test({ click, texts }) {
		click('#a');
		click('#c');
		texts('p', ['a,b,c']);
		click('#b');
		texts('p', ['a,c']);
	}
};
