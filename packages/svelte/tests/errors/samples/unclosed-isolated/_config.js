export default {
	code: 'inline_template_unclosed',
	line: 1,
	at: '<svelte:template'
};
