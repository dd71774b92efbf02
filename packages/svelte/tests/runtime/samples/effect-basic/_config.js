export default {
	mode: 'runes',
	props: { word: 'one', shown: true },
	hoisted: { Field: false },
	expanded: { Field: 2 },
	server_html: '<input aria-label="a"><input aria-label="b"><p>0</p>',
	html: '<input aria-label="a"><input aria-label="b"><p>1</p>',
	test({ act, logged, props }) {
		logged(['start a one true', 'start b one true']);

		act(() => (props.word = 'two'));
		logged(['end a one', 'start a two true', 'end b one', 'start b two true']);

		act(() => (props.shown = false));
		logged(['end a two', 'end b two']);
	},
	test_server({ logged }) {
		logged([]);
	}
};
