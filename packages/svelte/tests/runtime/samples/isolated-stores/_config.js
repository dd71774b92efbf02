export default {
	html: '<button>1 2</button><p>1</p>',
	test({ click, texts }) {
		click('button');
		texts('button, p', ['2 4', '2']);
	}
};
