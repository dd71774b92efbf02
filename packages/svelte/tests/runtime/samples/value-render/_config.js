export default {
	mode: 'runes',
	async: false,
	props: { sender: 'Ada' },
	html: '<h1>sent</h1>',
	test_server({ logged }) {
		logged(['<p>Ada to Bo</p>']);
	}
};
