export default {
	mode: 'runes',
	async: true,
	html: '<p>a bc</p>',
	test({ logged }) {
		logged(['before', 'loaded a', 'between a', 'loaded b', 'above: a bc', 'below: a bc']);
	},
	test_server({ logged }) {
		logged(['loaded a', 'loaded b']);
	}
};
