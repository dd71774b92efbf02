export default {
	mode: 'legacy',
	deprecated: ['legacy_mode_deprecated'],
	// Only legacy mode notices this write, with or without a template.
	migrate: false,
	test({ texts, type }) {
		type('#task-1', 'changed');
		texts('p', ['a,changed']);
	}
};
