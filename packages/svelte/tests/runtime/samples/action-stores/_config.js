export default {
	mode: 'runes',
	props: { on: true },
	test({ act, click, html, logged, props }) {
		click('button');
		html('<button title="1">add</button>');
		act(() => (props.on = false));
		logged(['subscribed', 'unsubscribed']);
	}
};
