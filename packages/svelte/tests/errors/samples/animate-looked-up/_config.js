export default {
	code: 'animation_invalid_placement',
	line: 2,
	at: 'row.kind',
	mentions: ['can name it', 'fixed name']
};
