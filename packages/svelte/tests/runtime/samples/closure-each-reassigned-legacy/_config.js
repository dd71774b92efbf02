export default {
	mode: 'legacy',
	deprecated: ['legacy_mode_deprecated'],
	// Only legacy mode notices this write, with or without a template.
	migrate: false,
	test({ texts, type }) {
		type('.field', 'changed');
		texts('p', ['changed,b']);
	}
};
