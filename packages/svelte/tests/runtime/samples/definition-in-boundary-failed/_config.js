export default {
	mode: 'runes',
	deprecated: ['const_tag_deprecated'],
	async test({ click, texts, settle }) {
		texts('p', ['OUTER! outer OUTER! outer fine']);

		click('#break');
		await settle();
		texts('p', ['OUTER! outer OUTER! outer OUTER! outer']);
		click('#rename');
		texts('p', ['NEW! new NEW! new NEW! new']);

		click('#reset');
		await settle();
		texts('p', ['NEW! new NEW! new fine']);
	}
};
