export default {
	mode: 'runes',
	html: '<button>0</button><p>0 0</p>',
	test({ click, html }) {
		click('button');
		html('<button>2</button><p>2 1</p>');
	}
};
