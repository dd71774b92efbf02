export default {
	mode: 'legacy',
	deprecated: ['legacy_mode_deprecated', 'svelte_self_deprecated'],
	html: '<div>host 1<div>host 0</div></div>'
};
