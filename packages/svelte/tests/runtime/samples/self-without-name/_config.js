export default {
	mode: 'legacy',
	deprecated: ['legacy_mode_deprecated', 'svelte_self_deprecated'],
	html: '<b>1</b><b>0</b>'
};
