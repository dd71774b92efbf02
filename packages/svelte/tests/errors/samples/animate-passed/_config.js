export default {
	code: 'animation_invalid_placement',
	line: 2,
	at: '<svelte:template',
	mentions: ['move `animate:`']
};
