export default {
	mode: 'runes',
	deprecated: ['const_tag_deprecated'],
	async: true,
	html: '<button>next</button><p title="item 1">ITEM 1</p><b>item 10</b>',
	async test({ click, settle, texts }) {
		click('button');
		await settle();
		texts('p, b', ['ITEM 2', 'item 20']);
	}
};
