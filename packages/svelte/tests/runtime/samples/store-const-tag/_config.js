export default {
	mode: 'legacy',
	migrate: false,
	deprecated: ['legacy_mode_deprecated', 'event_directive_deprecated'],
	html: '<button>2</button><b role="presentation"></b>',
	test({ click, texts }) {
		click('button');
		texts('button', ['4']);
		click('b');
		click('button');
		texts('button', ['22']);
	}
};
