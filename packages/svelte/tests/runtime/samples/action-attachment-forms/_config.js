export default {
	mode: 'runes',
	props: { color: 'red', size: 1 },
	test({ act, assert, click, props, target }) {
		const titles = () => [...target.children].map(({ title }) => title);
		assert.deepEqual(titles(), ['none 0', 'red 0', 'red 0', 'none 0', 'fixed 0']);

		for (const name of ['b', 'i', 'u', 'u']) click(name);
		assert.deepEqual(titles(), ['none 1', 'red 1', 'red 2', 'none 0', 'fixed 0']);

		act(() => (props.color = 'blue'));
		assert.deepEqual(titles(), ['none 1', 'blue 0', 'blue 2', 'none 0', 'fixed 0']);
	}
};
