// A write to an item tells the store of its own list, although the template lists one of that name.
export default {
	test({ click, texts }) {
		click('#host');
		texts('#host, p', ['10', '2']);
		click('#own');
		texts('#host, p', ['11', '2']);
	}
};
