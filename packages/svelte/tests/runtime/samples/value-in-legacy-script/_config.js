export default {
	mode: 'legacy',
	props: { mark: '!' },
	html: '<b>hi!</b>',
	test({ act, html, props }) {
		act(() => (props.mark = '?'));
		html('<b>hi?</b>');
	}
};
