export default {
	mode: 'legacy',
	async: false,
	test({ texts }) {
		texts('p, i', ['dark', 'dark', 'blue', 'dark', 'host', 'host']);
	},
	test_server({ assert, target }) {
		assert.equal(target.textContent.replace(/\s/g, ''), 'darkdarkbluedarkhosthost');
	}
};
