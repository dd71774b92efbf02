export default {
	mode: 'runes',
	html: '<button>1</button><p>1</p>',
	test({ click, html }) {
		click('button');
		html('<button>2</button><p>2</p>');
	}
};
