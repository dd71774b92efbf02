export default {
	mode: 'runes',
	async test({ click, settle, texts }) {
		click('button');
		await settle();
		texts('i, p', ['broken', 'fine']);
	}
};
