export default {
	deprecated: ['legacy_mode_deprecated'],
	test({ assert, find, texts }) {
		texts('p', [' a  b ', 'a  b']);
		assert.equal(find('circle').namespaceURI, 'http://www.w3.org/2000/svg');
	}
};
