export default {
	mode: 'runes',
	html: '<i>narrow</i><button>toggle</button>',
	test({ click, texts }) {
		click('button');
		texts('b, i', ['wide']);
		click('button');
		texts('b, i', ['narrow']);
	}
};
