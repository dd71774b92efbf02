export default {
	mode: 'runes',
	props: { own: 'a', lit: false, on: true },
	deprecated: ['class_directive_deprecated'],
	test({ act, assert, find, props }) {
		act(() => Object.assign(props, { own: 'b', lit: true }));
		act(() => (props.on = false));
		assert.equal(find('p').className, 'b lit');

		// The directive overrules the name in `class`, so the name is the action's alone.
		act(() => Object.assign(props, { own: 'lit c', lit: false, on: true }));
		act(() => (props.on = false));
		assert.equal(find('p').className, 'c');
	}
};
