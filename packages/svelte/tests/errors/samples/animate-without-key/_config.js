export default {
	code: 'animation_invalid_placement',
	line: 2,
	at: '<Row />',
	mentions: ['Give this block a key']
};
