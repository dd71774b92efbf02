export default {
	mode: 'runes',
	server_html: '<p>0</p>',
	html: '<p>0</p><button>0</button>',
	test({ click, texts }) {
		click('button');
		texts('p, button', ['1', '1']);
	}
};
