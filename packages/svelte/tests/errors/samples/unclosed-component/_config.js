export default {
	code: 'inline_template_unclosed',
	line: 3,
	at: '<svelte:component',
	mentions: ['/>']
};
