export default {
	warnings: [
		{ code: 'inline_template_unused', line: 1, at: '<svelte:template' },
		{ code: 'a11y_unknown_aria_attribute', line: 4, at: 'aria-lable="a"' },
		{ code: 'css_unused_selector', line: 8, at: '.off' }
	]
};
