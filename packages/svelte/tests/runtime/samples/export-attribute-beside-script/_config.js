export default {
	html: '<button>1</button><button>1</button><p>1 1</p><i>true</i>',
	test({ click, texts }) {
		click('button');
		texts('button, p', ['2', '2', '1 2']);
	}
};
