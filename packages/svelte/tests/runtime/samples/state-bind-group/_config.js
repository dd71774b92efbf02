export default {
	mode: 'runes',
	hoisted: { Group: true },
	test({ click, texts }) {
		click('#one-a');
		click('#two-b');
		texts('p', ['a', 'b']);
		click('#one-b');
		texts('p', ['a,b', 'b']);
	}
};
