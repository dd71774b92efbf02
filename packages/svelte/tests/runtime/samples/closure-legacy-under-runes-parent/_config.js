export default {
	mode: 'legacy',
	deprecated: ['event_directive_deprecated', 'legacy_mode_deprecated'],
	test({ click, texts }) {
		click('button');
		texts('button, p', ['Bo', '2']);
	}
};
