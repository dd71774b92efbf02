export default {
	mode: 'runes',
	server_html: '<p>0</p>',
	test({ texts }) {
		texts('p', [String(window.innerWidth)]);
	}
};
