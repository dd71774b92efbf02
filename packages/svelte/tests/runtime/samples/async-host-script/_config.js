export default {
	mode: 'runes',
	async: true,
	html: '<p>Hello Ada!</p><i>Ada</i><p>Bye Ada!</p><button>ask</button>',
	async test({ click, settle, texts }) {
		click('button');
		await settle();
		texts('p', ['Hello Ada?', 'Bye Ada?']);
	}
};
