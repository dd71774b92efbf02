// `text.length` must not become `user?.name.length`, which would not throw.
export default {
	mode: 'runes',
	props: { user: { name: 'Ada' } },
	expanded: { Length: 1 },
	html: '<p>3</p>',
	async test({ act, html, props, settle }) {
		act(() => (props.user = null));
		await settle();
		html('<p>failed</p>');
	}
};
