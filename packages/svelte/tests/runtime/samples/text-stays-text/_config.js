export default {
	test({ assert, target, texts }) {
		const expected = ['<b>&amp; "quoted" `${tick}` \\n</b>', '<i> &lt; {x}'];
		texts('p', expected);
		assert.deepEqual(
			[...target.children].map((element) => element.title),
			expected
		);
	},
	test_server({ assert, target }) {
		assert.equal(target.querySelector('b, i'), null);
		assert.equal(target.lastElementChild.title, '<i> &lt; {x}');
	}
};
