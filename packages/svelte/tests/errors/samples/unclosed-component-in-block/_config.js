export default {
	code: 'inline_template_unclosed',
	line: 2,
	at: '<svelte:component this="row-{kind}">',
	mentions: ['/>']
};
