export default {
	mode: 'legacy',
	// Only legacy mode notices this write, with or without a template.
	migrate: false,
	test({ click, texts }) {
		click('button');
		texts('p', ['2']);
	}
};
