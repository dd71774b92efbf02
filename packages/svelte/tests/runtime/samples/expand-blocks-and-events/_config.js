export default {
	mode: 'runes',
	expanded: { Tags: 1 },
	html: '<div><button>1</button><b>few</b></div>',
	test({ click, html }) {
		click('button');
		html('<div><button class="many">2</button><i>a</i><i>b</i></div>');
	}
};
