export default {
	mode: 'legacy',
	deprecated: ['event_directive_deprecated', 'legacy_mode_deprecated'],
	test({ click, logged }) {
		click('#own');
		click('#own');
		logged(['click', 'once', 'click']);
		click('#silent');
		logged([]);
		click('#forwarded');
		logged(['host']);
	}
};
