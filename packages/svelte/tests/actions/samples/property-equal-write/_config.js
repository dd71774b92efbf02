export default {
	mode: 'runes',
	props: { checked: false, value: 'own', on: true },
	test({ act, assert, find, props }) {
		const state = () => [find('[type=checkbox]').checked, find('[type=text]').value];
		assert.deepEqual(state(), [true, 'same']);
		act(() => (props.on = false));
		assert.deepEqual(state(), [false, 'own']);

		act(() => (props.on = true));
		act(() => Object.assign(props, { checked: true, value: 'same' }));
		act(() => (props.on = false));
		assert.deepEqual(state(), [true, 'same']);
	}
};
