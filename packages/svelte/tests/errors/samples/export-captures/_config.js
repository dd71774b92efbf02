export default {
	code: 'inline_template_capture',
	line: 2,
	at: 'count',
	mentions: ['`Row` is exported', '`count`']
};
