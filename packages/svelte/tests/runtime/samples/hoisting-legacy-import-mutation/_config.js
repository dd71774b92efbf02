export default {
	mode: 'legacy',
	deprecated: ['event_directive_deprecated', 'legacy_mode_deprecated'],
	// Only legacy mode notices this write, with or without a template.
	migrate: false,
	test({ click, texts }) {
		click('button');
		texts('p', ['2']);
	}
};
