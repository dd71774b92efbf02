export default {
	code: 'animation_invalid_placement',
	line: 3,
	at: '<Row />',
	mentions: ['`Row`', 'Move this tag']
};
