export default {
	mode: 'runes',
	props: { on: true },
	test({ act, assert, fire, logged, props }) {
		fire('p', 'keydown');
		logged(['body', 'document', 'window']);
		assert.equal(document.body.className, 'listening');

		act(() => (props.on = false));
		fire('p', 'keydown');
		logged([]);
		assert.equal(document.body.className, '');
	}
};
