export default {
	code: 'inline_template_invalid_attribute',
	line: 1,
	at: 'export',
	mentions: ['top level']
};
