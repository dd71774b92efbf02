export default {
	warnings: [
		{ code: 'inline_template_unused', line: 1, at: 'Row' },
		{ code: 'inline_template_unused', line: 2, at: 'table-row' },
		{ code: 'inline_template_unused', line: 3, at: 'Alone' }
	]
};
