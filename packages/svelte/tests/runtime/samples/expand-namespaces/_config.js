export default {
	test({ assert, target }) {
		for (const element of target.querySelectorAll('*'))
			assert.match(element.namespaceURI, element.localName === 'a' ? /xhtml$/ : /svg$/);
		assert.equal(target.querySelectorAll('circle, rect, a').length, 4);
	}
};
