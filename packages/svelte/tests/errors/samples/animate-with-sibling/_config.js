export default {
	code: 'animation_invalid_placement',
	line: 2,
	at: '<Row />',
	mentions: ['Move the other markup']
};
