export default {
	// Where a `<select>` cannot hold rich content, Svelte renders a component in it again.
	replaced: 'option',
	test({ texts }) {
		texts('select, pre', ['a b', 'one two', 'one two']);
	}
};
