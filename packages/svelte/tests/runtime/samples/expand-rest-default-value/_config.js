export default {
	mode: 'runes',
	props: { text: 'one' },
	expanded: { Area: 2 },
	test({ act, assert, find, props }) {
		assert.equal(find('#fixed').value, 'hi');
		assert.equal(find('#changing').value, 'one');

		act(() => (props.text = 'two'));
		assert.equal(find('#changing').defaultValue, 'two');
	}
};
