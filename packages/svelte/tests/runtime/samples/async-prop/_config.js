export default {
	mode: 'runes',
	async: true,
	html: '<button>switch</button><i>bold!</i><b>picked</b><b>joined</b>',
	async test({ click, html, settle }) {
		click('button');
		await settle();
		html('<button>switch</button><i>Italic!</i><i>picked</i><b>joined</b>');
	}
};
