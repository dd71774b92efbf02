export default {
	mode: 'runes',
	props: { text: 'a' },
	async test({ act, html, props, settle }) {
		html('<p title="a">fine</p>');
		act(() => (props.text = null));
		await settle();
		html('<p>failed</p>');
	}
};
