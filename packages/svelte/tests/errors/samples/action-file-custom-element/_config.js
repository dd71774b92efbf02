export default {
	code: 'action_invalid_markup',
	line: 1,
	at: '<svelte:options customElement="a-b" />',
	mentions: ['custom element']
};
