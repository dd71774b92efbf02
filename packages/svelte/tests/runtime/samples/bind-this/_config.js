export default {
	mode: 'runes',
	html: '<b>before!</b><b>after!</b><button>ask</button>',
	test({ click, texts }) {
		click('button');
		texts('b', ['before?', 'after?']);
	}
};
