export default {
	mode: 'runes',
	props: { on: true, spread: false },
	hoisted: { inner: true, outer: false },
	deprecated: ['action_deprecated'],
	test({ act, assert, find, fire, logged, props, texts }) {
		logged(['use p', 'attach p']);
		assert.ok(find('p').matches('.inner[contenteditable]'));
		texts('p', ['start']);

		act(() => (props.spread = true));
		logged(['spread p']);
		act(() => (props.spread = false));
		logged(['spread ends']);

		find('p').textContent = 'typed';
		fire('p', 'input');
		texts('output', ['typed false']);

		act(() => (props.on = false));
		logged(['use ends', 'attach ends']);
		assert.deepEqual([...find('p').getAttributeNames()], []);

		find('p').textContent = 'later';
		fire('p', 'input');
		texts('output', ['typed false']);
	}
};
