export default {
	mode: 'runes',
	html: '<button>1 2</button>',
	test({ click, html }) {
		click('button');
		click('button');
		html('<button>4 8</button>');
	}
};
