// With `immutable`, the same object counts as unchanged too.
export default {
	mode: 'legacy',
	migrate: false,
	expanded: { Name: 1 },
	test({ click, texts }) {
		click('#mutate');
		texts('p', ['a', 'a']);
		click('#replace');
		texts('p', ['b', 'b']);
	}
};
