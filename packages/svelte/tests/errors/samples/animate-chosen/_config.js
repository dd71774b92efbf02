export default {
	code: 'animation_invalid_placement',
	line: 2,
	at: "row ? 'Row' : null",
	mentions: ['can name it']
};
