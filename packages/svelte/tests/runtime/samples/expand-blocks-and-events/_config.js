export default {
	mode: 'runes',
	deprecated: ['class_directive_deprecated', 'const_tag_deprecated'],
	expanded: { Tags: 1 },
	html: '<div><button>1</button><b>few</b></div>',
	test({ click, html }) {
		click('button');
		html('<div><button class="many">2</button><i>a</i><i>b</i></div>');
	}
};
