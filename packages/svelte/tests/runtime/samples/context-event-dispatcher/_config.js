export default {
	mode: 'legacy',
	deprecated: ['event_directive_deprecated', 'legacy_mode_deprecated'],
	test({ click, logged }) {
		click('button');
		logged(['7']);
	}
};
