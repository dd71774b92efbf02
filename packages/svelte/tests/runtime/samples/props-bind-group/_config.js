export default {
	mode: 'runes',
	test({ click, texts }) {
		click('#x-a');
		click('#y-b');
		texts('p', ['a', 'b']);
	}
};
