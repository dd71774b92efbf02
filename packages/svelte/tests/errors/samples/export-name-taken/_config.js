export default {
	code: 'inline_template_invalid_attribute',
	line: 2,
	at: 'export',
	mentions: ['Remove or rename']
};
