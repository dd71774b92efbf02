export default {
	mode: 'legacy',
	deprecated: ['event_directive_deprecated', 'legacy_mode_deprecated'],
	html: '<button>Tasks</button><p>false false a 1</p><i>a</i>',
	test({ click, html }) {
		click('button');
		html('<button>Tasks</button><p>true true a+b 2</p><i>a</i><i>b</i>');
	}
};
