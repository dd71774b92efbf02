export default {
	warnings: [{ code: 'legacy_mode_deprecated', line: 2, at: 'bind:value={name}' }]
};
