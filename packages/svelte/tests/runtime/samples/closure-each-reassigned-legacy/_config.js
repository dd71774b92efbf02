export default {
	mode: 'legacy',
	// Only legacy mode notices this write, with or without a template.
	migrate: false,
	test({ texts, type }) {
		type('.field', 'changed');
		texts('p', ['changed,b']);
	}
};
