export default {
	mode: 'runes',
	// Where a `<select>` cannot hold rich content, Svelte renders a component in it again.
	replaced: 'option',
	test({ assert, click, find }) {
		assert.equal(find('select').value, 'b');
		click('button');
		assert.equal(find('select').value, 'c');
	},
	test_server({ assert, target }) {
		assert.equal(target.querySelector('[selected]').value, 'b');
	}
};
