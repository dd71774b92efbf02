export default {
	deprecated: ['svelte_self_deprecated'],
	html: '<b>1!</b><b>0</b>'
};
