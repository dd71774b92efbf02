export default {
	code: 'inline_template_unclosed',
	line: 4,
	at: '<svelte:component',
	mentions: ['/>']
};
