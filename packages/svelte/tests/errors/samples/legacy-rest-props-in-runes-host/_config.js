export default {
	code: 'legacy_rest_props_invalid',
	line: 1,
	at: '$$restProps',
	options: { runes: true }
};
