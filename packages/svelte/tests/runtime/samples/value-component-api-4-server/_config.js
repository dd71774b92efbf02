export default {
	async: false,
	options: { compatibility: { componentApi: 4 } },
	test_server({ html, load }) {
		html(load('./main.svelte').Cell.render({ text: 'old' }).html, '<i>old</i>');
	}
};
