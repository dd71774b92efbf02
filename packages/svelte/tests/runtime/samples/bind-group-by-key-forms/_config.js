export default {
	deprecated: ['const_tag_deprecated'],
	hoisted: { Deep: true, Column: true, Flat: true },
	test({ click, texts }) {
		for (const id of ['one-a', 'two-b', 'one-c', 'two-c', 'length-a', 'length-b']) click(`#${id}`);
		texts('p', ['a,c|b,c|a,b']);
	}
};
