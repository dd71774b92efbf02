export default {
	mode: 'legacy',
	deprecated: ['event_directive_deprecated', 'legacy_mode_deprecated'],
	html: '<b>hi</b><button>ask</button>',
	test({ click, logged }) {
		click('button');
		logged(['function']);
	}
};
