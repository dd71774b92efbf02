export default {
	mode: 'legacy',
	deprecated: ['legacy_mode_deprecated'],
	props: { mark: '!' },
	html: '<b>hi!</b>',
	test({ act, html, props }) {
		act(() => (props.mark = '?'));
		html('<b>hi?</b>');
	}
};
