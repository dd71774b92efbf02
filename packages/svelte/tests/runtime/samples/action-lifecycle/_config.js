export default {
	mode: 'runes',
	props: { show: true, a: 1, b: 1 },
	test_server: ({ logged }) => logged([]),
	test({ act, assert, find, logged, props }) {
		logged(['mount b dark', 'a 1', 'mount i dark', 'a 0']);

		act(() => (props.b = 2));
		assert.equal(find('b').title, '2');
		logged([]);

		act(() => (props.a = 2));
		logged(['a 2']);

		act(() => (props.show = false));
		logged(['destroy 2', 'destroy 0']);
	}
};
