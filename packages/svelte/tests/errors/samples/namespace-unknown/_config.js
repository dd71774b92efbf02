export default {
	code: 'svelte_options_invalid_attribute_value',
	line: 1,
	at: 'namespace="xul"',
	mentions: ['svg']
};
