const NAMESPACES = {
	svg: 'http://www.w3.org/2000/svg',
	html: 'http://www.w3.org/1999/xhtml',
	mathml: 'http://www.w3.org/1998/Math/MathML'
};

export default {
	test({ assert, target }) {
		const elements = [...target.querySelectorAll('[class]')];
		assert.equal(elements.map(({ localName }) => localName).join(), 'circle,rect,line,p,mi,b');

		for (const element of elements) {
			assert.equal(
				element.namespaceURI,
				NAMESPACES[element.getAttribute('class')],
				element.localName
			);
		}
	}
};
