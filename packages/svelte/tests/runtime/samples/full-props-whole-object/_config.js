export default {
	mode: 'runes',
	props: { host: 'a', other: 'b' },
	html: '<p>host,extra own a a b</p>',
	test({ act, html, props }) {
		act(() => (props.host = 'c'));
		html('<p>host,extra own c c b</p>');
	}
};
