export default {
	mode: 'runes',
	expanded: { Word: 1, Nothing: 1, Row: 1, Dot: 1 },
	test({ assert, find, logged, texts }) {
		texts('p', ['(a!)()']);
		texts('tbody', ['cell']);
		assert.equal(find('circle').namespaceURI, 'http://www.w3.org/2000/svg');
		logged(['nothing']);
	},
	test_server({ assert, target }) {
		assert.equal(target.querySelector('p').textContent, '(a!)()');
	}
};
