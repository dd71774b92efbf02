export default {
	code: 'inline_template_unclosed',
	line: 2,
	at: '<svelte:component',
	mentions: ['/>']
};
