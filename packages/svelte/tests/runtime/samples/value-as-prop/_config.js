export default {
	mode: 'runes',
	html: '<button>convert</button><b>2kg</b>net',
	test({ assert, click, find, texts }) {
		const cell = find('b');
		click('button');
		texts('b', ['2lb']);
		assert.equal(find('b'), cell);
	}
};
