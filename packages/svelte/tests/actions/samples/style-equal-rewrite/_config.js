export default {
	mode: 'runes',
	props: { color: 'blue', on: true },
	async test({ act, assert, find, props, settle }) {
		act(() => (props.color = 'red'));
		await settle();
		act(() => (props.on = false));
		assert.equal(find('p').style.color, 'red');
	}
};
