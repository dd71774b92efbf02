export default {
	mode: 'legacy',
	test({ click, texts }) {
		click('button');
		texts('button, p', ['Bo', '2']);
	}
};
