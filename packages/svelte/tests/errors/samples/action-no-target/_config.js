export default {
	code: 'action_invalid_markup',
	line: 1,
	at: '<svelte:template',
	mentions: ['Add `<target />`']
};
