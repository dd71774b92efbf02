export default {
	mode: 'runes',
	deprecated: ['const_tag_deprecated'],
	test({ click, texts }) {
		texts('p', ['host inner own caller0outer outer0']);
		click('button');
		texts('p', ['HOST inner own caller0OUTER OUTER0']);
	}
};
