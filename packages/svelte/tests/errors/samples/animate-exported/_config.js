export default {
	code: 'animation_invalid_placement',
	line: 1,
	at: 'export',
	mentions: ['move `animate:`']
};
