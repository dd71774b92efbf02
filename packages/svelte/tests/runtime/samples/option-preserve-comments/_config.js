export default {
	options: { preserveComments: true },
	test({ assert, find, texts }) {
		texts('p', ['a b']);
		assert.equal(find('p').innerHTML.split('<!-- note -->').length, 3);
	}
};
