export default {
	mode: 'runes',
	props: { on: false },
	options: { css: 'injected' },
	async test({ act, assert, find, props, settle }) {
		act(() => (props.on = true));
		await settle();

		const { document, getComputedStyle } = find('iframe').contentWindow;
		const nodes = [...document.body.children];
		assert.deepEqual(
			nodes.map(({ title }) => title),
			['use', 'bare', 'attach']
		);

		for (const node of nodes) node.className = 'own';
		await settle();
		for (const node of nodes) assert.equal(getComputedStyle(node).order, '3');

		act(() => (props.on = false));
		await settle();
		assert.deepEqual(
			nodes.map(({ outerHTML }) => outerHTML),
			Array(3).fill('<p class="own"></p>')
		);
	}
};
