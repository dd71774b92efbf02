export default {
	code: 'animation_invalid_placement',
	line: 1,
	at: 'animate:flip',
	mentions: ['only child']
};
