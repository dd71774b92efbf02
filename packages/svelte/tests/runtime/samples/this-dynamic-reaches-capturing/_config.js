export default {
	mode: 'runes',
	hoisted: { Pick: false, counter: false },
	html: '<button>0</button>',
	test({ click, html }) {
		click('button');
		html('<button>1</button>');
	}
};
