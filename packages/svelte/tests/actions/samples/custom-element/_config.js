export default {
	mode: 'runes',
	props: { on: true },
	test({ act, assert, find, props }) {
		const state = () => [find('x-level').topLevel, find('x-level').className];
		assert.deepEqual(state(), [2, 'level-2 marked']);
		act(() => (props.on = false));
		assert.deepEqual(state(), [1, 'level-1']);
	}
};
