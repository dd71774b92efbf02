export default {
	code: 'svelte_meta_invalid_tag',
	line: 1,
	at: 'svelte:templat',
	mentions: ['svelte:template']
};
