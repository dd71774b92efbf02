export default {
	mode: 'runes',
	html: '<button>ask</button><ul><li>a!</li><li>b!</li></ul><p>2 items</p><aside>note</aside>',
	test({ click, texts }) {
		click('button');
		texts('li', ['a?', 'b?']);
	}
};
