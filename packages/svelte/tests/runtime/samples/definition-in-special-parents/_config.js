export default {
	// Where a `<select>` cannot hold rich content, Svelte renders a component in it again.
	replaced: 'option',
	test({ assert, find, texts }) {
		assert.match(find('a').namespaceURI, /svg$/);
		texts('option, p, i', ['one', 'acb', 'empty']);
	}
};
