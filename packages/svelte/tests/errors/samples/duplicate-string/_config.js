export default {
	code: 'inline_template_duplicate',
	line: 2,
	at: 'table-row',
	mentions: ['table-row']
};
