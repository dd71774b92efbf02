export default {
	code: 'snippet_shadowing_prop',
	line: 2,
	at: '<svelte:template'
};
