export default {
	mode: 'runes',
	props: { label: 'go', href: '#a' },
	html: '<a href="#a" title="own">go #a</a>',
	test({ act, html, props }) {
		act(() => (props.href = '#b'));
		html('<a href="#b" title="own">go #b</a>');
	}
};
