export default {
	mode: 'legacy',
	deprecated: ['legacy_mode_deprecated'],
	// Only legacy mode notices a write to a plain object.
	migrate: false,
	test({ click, texts }) {
		click('#a');
		click('#b');
		texts('p', ['picked a,b']);
	}
};
