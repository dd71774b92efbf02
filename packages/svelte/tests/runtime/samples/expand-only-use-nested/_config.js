export default {
	mode: 'legacy',
	deprecated: ['legacy_mode_deprecated'],
	expanded: { Closes: 1, Plain: 1, Outer: 0, Leaf: 1, Twice: 2 },
	props: { word: 'host', list: ['item'] },
	html: '<i>host item</i><b>item!</b><u>host</u><u>item</u>',
	test({ act, html, props }) {
		act(() => Object.assign(props, { word: 'new', list: ['other'] }));
		html('<i>new other</i><b>other!</b><u>new</u><u>other</u>');
	}
};
