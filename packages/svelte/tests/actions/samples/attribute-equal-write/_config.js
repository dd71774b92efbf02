export default {
	mode: 'runes',
	props: { own: false, busy: true },
	async test({ act, html, props, settle }) {
		act(() => (props.own = true));
		act(() => (props.busy = false));
		html('<button disabled title="same">text</button>');

		act(() => (props.own = false));
		act(() => (props.busy = true));
		await settle();
		html('<button disabled title="same">text</button>');
		act(() => (props.own = true));
		await settle();
		act(() => (props.busy = false));
		html('<button disabled title="same">text</button>');
	}
};
