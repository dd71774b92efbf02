export default {
	html: '<div><button>ask</button><ul><li>a!</li></ul></div>',
	test({ click, style, texts }) {
		click('button');
		texts('li', ['a?']);
		style('li', 'order', '1');
	}
};
