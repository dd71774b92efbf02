export default {
	mode: 'runes',
	hoisted: { Count: true },
	html: '<b>10</b><button>1</button>',
	test({ click, html }) {
		click('button');
		html('<b>20</b><button>2</button>');
	}
};
