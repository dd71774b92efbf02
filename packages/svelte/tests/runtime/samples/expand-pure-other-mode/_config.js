// Legacy mode counts a changed object as new. That holds for a template without a context too,
// under a component in runes mode.
export default {
	mode: 'legacy',
	migrate: false,
	deprecated: ['legacy_mode_deprecated'],
	options: { pureFunctions: ['same'] },
	expanded: { List: 1 },
	test({ click, texts }) {
		click('button');
		texts('b', ['a,b']);
	}
};
