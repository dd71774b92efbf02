export default {
	html: '<p>body</p>',
	test({ assert, target }) {
		const tags = target.ownerDocument.head.querySelectorAll('meta[name=author][content=Ada]');
		assert.equal(tags.length, 1);
	},
	test_server({ assert, head }) {
		assert.equal(head.querySelector('meta').content, 'Ada');
	}
};
