export default {
	code: 'svelte_meta_invalid_placement',
	line: 1,
	at: '',
	mentions: ['svelte:options']
};
