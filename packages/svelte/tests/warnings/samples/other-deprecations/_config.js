export default {
	warnings: [{ code: 'event_directive_deprecated', line: 1, at: 'on:click={alert}' }],
	options: { runes: true }
};
