export default {
	mode: 'legacy',
	test({ click, texts }) {
		click('button + button');
		texts('button, p', ['count 2', 'count 2', '1']);
	}
};
