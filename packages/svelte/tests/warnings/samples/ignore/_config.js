export default {
	warnings: [
		{ code: 'inline_template_unused', line: 13, at: '<svelte:template' },
		{ code: 'a11y_missing_attribute', line: 16, at: '<img src="b.png" />' }
	]
};
