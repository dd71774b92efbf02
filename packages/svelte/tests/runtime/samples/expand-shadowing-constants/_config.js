// A constant keeps its own value when the block that holds it is always rendered.
export default {
	mode: 'runes',
	deprecated: ['const_tag_deprecated'],
	expanded: { Item: 1, Top: 1, Siblings: 1, Nested: 1, Apart: 1, Twice: 1 },
	test({ click, texts }) {
		texts('p', Array(5).fill('21'));
		texts('div', ['221']);
		click('button');
		texts('p', Array(5).fill('32'));
		texts('div', ['332']);
	}
};
