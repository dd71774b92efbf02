export default {
	mode: 'runes',
	html: '<b>a</b><b>b</b><button>add</button>',
	test({ click, texts }) {
		click('button');
		texts('b', ['a', 'b', 'c']);
	}
};
