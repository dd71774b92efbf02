export default {
	code: 'declaration_duplicate',
	line: 2,
	at: 'Row',
	mentions: ['`Row`']
};
