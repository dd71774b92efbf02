// Two parts throw, and the boundary gets the error of the first.
export default {
	mode: 'runes',
	props: { data: { user: { name: 'Ada' }, style: { attributes: {} } } },
	expanded: { Name: 1 },
	async test({ act, html, props, settle }) {
		act(() => (props.data = {}));
		await settle();
		html('<i>first</i>');
	}
};
