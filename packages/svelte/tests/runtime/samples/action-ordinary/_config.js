export default {
	mode: 'runes',
	props: { text: 'a' },
	deprecated: ['action_deprecated'],
	async test({ act, assert, html, load, props }) {
		html('<b title="default"></b><i lang="a" title="a"></i><u title="a"></u>');
		act(() => (props.text = 'b'));
		html('<b title="default"></b><i lang="b" title="b"></i><u title="b"></u>');

		const { action } = await load('./main.svelte');
		const node = document.createElement('p');
		const parameters = { text: 'one', id: 'x' };
		const { update, destroy } = action(node, parameters);
		act(() => {});
		assert.equal(node.outerHTML, '<p title="one" id="x"></p>');

		parameters.text = 'the same object';
		act(() => update(parameters));
		assert.equal(node.title, 'the same object');

		act(() => update(undefined));
		assert.equal(node.outerHTML, '<p title="default"></p>');

		destroy();
		destroy();
		assert.equal(node.outerHTML, '<p></p>');
	}
};
