export default {
	mode: 'runes',
	props: { on: true, name: 'a' },
	test({ act, click, logged, props }) {
		click('button');
		logged(['capture', 'a', 'button', 'own']);

		act(() => (props.name = 'b'));
		click('button');
		logged(['capture', 'b', 'button', 'own']);

		act(() => (props.name = null));
		click('b');
		logged(['capture']);

		click('i');
		logged(['own']);

		act(() => (props.on = false));
		click('button');
		logged(['own']);
	}
};
