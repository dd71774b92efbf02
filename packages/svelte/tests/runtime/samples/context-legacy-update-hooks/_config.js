export default {
	mode: 'legacy',
	deprecated: ['event_directive_deprecated', 'legacy_mode_deprecated'],
	test({ click, logged, texts }) {
		logged(['before', 'after']);
		click('button');
		texts('button', ['#1']);
		logged(['before', 'after']);
	}
};
