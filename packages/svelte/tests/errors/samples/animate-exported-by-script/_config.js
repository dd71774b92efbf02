export default {
	code: 'animation_invalid_placement',
	line: 1,
	at: 'Row',
	mentions: ['move `animate:`']
};
