export default {
	mode: 'runes',
	html: '<ul><li><button>7: 0</button></li></ul><p>a</p>',
	test({ click, texts }) {
		click('button');
		texts('button', ['7: 1']);
	}
};
