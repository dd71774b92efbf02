export default {
	mode: 'runes',
	deprecated: ['event_directive_deprecated', 'legacy_mode_deprecated'],
	html: '<button id="old">2</button><p>1</p>',
	test({ click, logged, texts }) {
		logged(['updated']);
		click('button');
		texts('button, p', ['4', '2']);
		logged(['2', 'updated']);
	}
};
