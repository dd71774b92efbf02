export default {
	mode: 'runes',
	props: { word: 'one', on: true },
	server_html: '<p>a</p><p>b</p><p>c</p>',
	html: '<p>a</p><p data-alone="b">b</p><p>c</p>',
	test({ act, logged, props }) {
		logged(['script', 'file ONE', 'plain a one on p', 'alone b']);

		act(() => (props.word = 'two'));
		logged(['file ends', 'file TWO', 'plain ends', 'plain a two on p']);

		act(() => (props.on = false));
		logged(['plain ends', 'alone ends', 'file ends']);
	},
	test_server({ logged }) {
		logged([]);
	}
};
