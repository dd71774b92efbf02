export default {
	mode: 'runes',
	deprecated: ['const_tag_deprecated'],
	expanded: { Once: 1, Twice: 2 },
	test({ click, texts }) {
		texts('p', ['outer inner', 'outer inner', 'constant inner']);
		click('button');
		texts('p', ['changed inner', 'changed inner', 'constant inner']);
	}
};
