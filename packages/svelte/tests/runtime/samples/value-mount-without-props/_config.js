export default {
	test({ act, html, load, target }) {
		const { mount, unmount } = load('svelte');
		let instance;
		act(() => (instance = mount(load('./main.svelte').Plain, { target })));
		html('<p>nothing empty</p>');
		act(() => unmount(instance));
	},
	test_server({ html, load }) {
		html(load('svelte/server').render(load('./main.svelte').Plain).body, '<p>nothing empty</p>');
	}
};
