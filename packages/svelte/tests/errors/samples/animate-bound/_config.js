export default {
	code: 'animation_invalid_placement',
	line: 2,
	at: 'bind:this={Row}',
	mentions: ['move `animate:`']
};
