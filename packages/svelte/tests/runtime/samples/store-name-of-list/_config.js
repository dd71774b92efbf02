// A write to the item tells the store of its list, although the template has one of that name.
export default {
	test({ click, texts }) {
		click('button');
		texts('button, p', ['own', '2']);
	}
};
