export default {
	deprecated: ['const_tag_deprecated'],
	test({ click, texts }) {
		texts('p', ['6 square (8)', '1 square (8)']);
		click('button');
		texts('p', ['15 square (9)', '1 square (8)']);
	}
};
