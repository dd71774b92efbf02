export default {
	mode: 'runes',
	props: { kind: 'plain' },
	html: '<i>hi</i>',
	hoisted: { Plain: true, Marked: false },
	test({ act, html, props }) {
		act(() => (props.kind = 'marked'));
		html('<b>hi!</b>');
	}
};
