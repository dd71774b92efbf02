export default {
	server: false,
	expanded: { Block: 0, Row: 0, Link: 0 },
	test({ assert, find, texts }) {
		texts('#block > span > div, table > tr, a > a', ['block', 'row', 'inner']);
		assert.equal(find('#list').parentNode.localName, 'p');
	}
};
