export default {
	code: 'inline_template_script',
	line: 2,
	at: '<script',
	mentions: ['{let', '{$effect(', 'isolated']
};
