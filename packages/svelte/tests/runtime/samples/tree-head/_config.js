export default {
	test({ assert, click }) {
		const tags = () =>
			[...document.head.querySelectorAll('meta, link')]
				.map((each) => each.content ?? each.rel)
				.sort()
				.join();
		assert.equal(tags(), 'Home,author,host');
		click('#go');
		assert.equal(document.title, 'About');
		assert.equal(tags(), 'About,author,host');
		click('#leave');
		assert.equal(tags(), 'author,host');
	},
	test_server({ assert, head }) {
		assert.equal(head.querySelector('title').textContent, 'Home');
		assert.equal(head.querySelectorAll('meta, link').length, 3);
	}
};
