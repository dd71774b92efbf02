export default {
	// The server's HTML is parsed in one piece, whatever is a template.
	server: false,
	expanded: { Shape: 0, Sum: 0, Note: 0 },
	test({ assert, find }) {
		assert.equal(find('circle').namespaceURI, 'http://www.w3.org/2000/svg');
		assert.equal(find('mn').namespaceURI, 'http://www.w3.org/1998/Math/MathML');
		assert.equal(find('abbr').namespaceURI, 'http://www.w3.org/1999/xhtml');
	}
};
