export default {
	code: 'inline_template_unclosed',
	line: 2,
	at: '<svelte:template',
	mentions: ['</svelte:template>']
};
