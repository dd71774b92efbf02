export default {
	warnings: [
		{ code: 'inline_template_unused', line: 1, at: '<svelte:template' },
		{ code: 'inline_template_unused', line: 2, at: '<svelte:template' },
		{ code: 'inline_template_unused', line: 3, at: '<svelte:template' }
	]
};
