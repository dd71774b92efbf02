export default {
	code: 'action_invalid_markup',
	line: 2,
	at: '<svelte:template name="Row"></svelte:template>',
	mentions: []
};
