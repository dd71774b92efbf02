export default {
	html: '<button>more</button><header>1 new</header><p>body 1</p><header></header><i>empty</i>',
	test({ click, html }) {
		click('button');
		html('<button>more</button><header>2 new</header><p>body 2</p><header></header><i>empty</i>');
	}
};
