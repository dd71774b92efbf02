export default {
	mode: 'runes',
	html: '<button>0</button><p>0</p><p>0</p>',
	test({ click, html }) {
		click('button');
		html('<button>1</button><p>1</p><p>1</p>');
	}
};
