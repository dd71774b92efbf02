export default {
	mode: 'runes',
	test({ click, fire, logged, texts }) {
		texts('i', ['first', 'second', 'host']);
		click('#first');
		texts('p', ['x', 'a']);
		fire('button', 'dblclick');
		logged(['twice']);
	}
};
