export default {
	mode: 'runes',
	html: '<button>1-3 0</button>',
	test({ click, html }) {
		click('button');
		html('<button>1-3 1</button>');
	}
};
