export default {
	mode: 'runes',
	async: true,
	props: { text: 'a' },
	async test({ act, html, props, settle }) {
		await settle();
		html('<p title="a">text</p>');
		act(() => (props.text = 'b'));
		await settle();
		html('<p title="b">text</p>');
	}
};
