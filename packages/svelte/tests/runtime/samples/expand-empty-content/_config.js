// A tag that renders nothing still fills a slot.
export default {
	mode: 'runes',
	expanded: { Nothing: 3, Wrapper: 1 },
	html: '<p></p><b>filled</b><b>filled</b>'
};
