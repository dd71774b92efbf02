export default {
	mode: 'runes',
	props: { width: 1, on: true },
	async test({ act, assert, find, props, settle, style }) {
		style('p', 'background-repeat', 'repeat-x');
		act(() => (props.width = 2));
		await settle();
		style('p', 'background-repeat', 'repeat-x');
		style('p', 'background-color', 'rgb(255, 0, 0)');

		act(() => (props.on = false));
		assert.deepEqual([...find('p').style], ['--a', 'width']);
	}
};
