export default {
	mode: 'legacy',
	test({ click, texts }) {
		click('#host');
		click('#new');
		texts('button', ['101', 'fallback']);
	}
};
