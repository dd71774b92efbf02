export default {
	code: 'inline_template_capture',
	line: 2,
	at: 'title',
	mentions: ['`hint` is exported']
};
