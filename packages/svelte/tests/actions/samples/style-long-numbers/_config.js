export default {
	mode: 'runes',
	props: { top: 1234567, on: true },
	async test({ act, assert, find, props, settle }) {
		const tops = () => ['p', 'b', 'i'].map((name) => find(name).offsetTop);
		assert.deepEqual(tops(), [1234567, 7654321, 7654321]);

		act(() => (props.top = 1234561));
		await settle();
		assert.deepEqual(tops(), [1234561, 7654321, 7654321]);

		act(() => (props.on = false));
		assert.deepEqual(tops(), [1234561, 1234561, 1234567]);
	}
};
