export default {
	mode: 'legacy',
	deprecated: ['event_directive_deprecated', 'legacy_mode_deprecated', 'slot_element_deprecated'],
	test({ click, texts }) {
		click('#host');
		click('#new');
		texts('button', ['101', 'fallback']);
	}
};
