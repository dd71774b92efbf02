export default {
	mode: 'legacy',
	test({ click, texts }) {
		click('#own');
		texts('#own', ['2']);
		click('#host');
		texts('#host', ['host 3']);
	}
};
