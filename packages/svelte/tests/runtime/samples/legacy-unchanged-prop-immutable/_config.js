// With `immutable`, the same object counts as unchanged too.
export default {
	mode: 'legacy',
	deprecated: [
		'event_directive_deprecated',
		'legacy_mode_deprecated',
		'options_deprecated_immutable'
	],
	migrate: false,
	expanded: { Name: 1 },
	test({ click, texts }) {
		click('#mutate');
		texts('p', ['a', 'a']);
		click('#replace');
		texts('p', ['b', 'b']);
	}
};
