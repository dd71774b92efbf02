// Upstream calls the item of both blocks `$$item`.
export default {
	mode: 'legacy',
	deprecated: ['legacy_mode_deprecated'],
	migrate: false,
	expanded: { Per: 1 },
	test({ click, texts }) {
		click('input');
		texts('p', ['[[{"done":true}],[{"id":"en"}]]']);
	}
};
