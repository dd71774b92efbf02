export default {
	mode: 'runes',
	props: { color: 'red' },
	test({ act, assert, find, props }) {
		const { style } = find('p');
		for (const color of ['red; top: 1px', 'rgb(1', '"', 'red /*', 'red\\', 'nonsense']) {
			act(() => (props.color = color));
			assert.deepEqual([...style].sort(), ['--text', 'left', 'order'], color);
		}
		assert.match(style.getPropertyValue('--text'), /^.a;b.$/);
		assert.equal(style.left, '2px');
	}
};
