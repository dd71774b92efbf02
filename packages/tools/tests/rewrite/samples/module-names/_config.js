export default {
	mode: 'runes',
	test({ assert, click, load, texts }) {
		click('button');
		texts('button, p', ['#a 2', '#b 1']);

		const { Label, Tag } = load('./main.svelte');
		assert.equal(typeof Tag, 'function');
		assert.equal(Label, Tag);
	}
};
