export default {
	mode: 'runes',
	options: { hmr: true },
	html: '<button><i>0</i></button>',
	test({ click, html }) {
		click('button');
		html('<button><i>1</i></button><u>alone</u>');
	}
};
