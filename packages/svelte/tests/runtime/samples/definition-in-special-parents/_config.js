export default {
	test({ assert, find, texts }) {
		assert.match(find('a').namespaceURI, /svg$/);
		texts('option, p, i', ['one', 'acb', 'empty']);
	}
};
