export default {
	mode: 'runes',
	html: '<button>1</button><button>5</button>',
	test({ click, texts }) {
		click('button');
		texts('button', ['2', '5']);
	}
};
