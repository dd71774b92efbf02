export default {
	code: 'inline_template_invalid_attribute',
	line: 1,
	at: 'action="yes"',
	mentions: ['without a value']
};
