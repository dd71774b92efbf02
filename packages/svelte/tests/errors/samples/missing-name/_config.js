export default {
	code: 'inline_template_missing_name',
	line: 1,
	at: '<svelte:template',
	mentions: ['name', 'bind:this']
};
