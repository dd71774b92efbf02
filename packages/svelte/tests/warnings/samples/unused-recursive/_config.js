export default {
	warnings: [
		{ code: 'inline_template_unused', line: 1, at: 'Tree' },
		{ code: 'inline_template_unused', line: 2, at: 'ping' },
		{ code: 'inline_template_unused', line: 3, at: 'pong' }
	]
};
