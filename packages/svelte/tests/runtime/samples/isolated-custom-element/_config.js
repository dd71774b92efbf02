export default {
	server: false,
	options: { customElement: true },
	test({ find, html, texts }) {
		texts('b', ['tag']);
		html('<b>element</b>', find('my-badge').shadowRoot);
	}
};
