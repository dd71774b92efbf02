export default {
	test({ style }) {
		style('p', 'order', '2');
		style('p', 'opacity', '0.5');
	},
	test_server({ assert, head }) {
		assert.match(head.textContent, /opacity[^]*order:\s*2/);
	}
};
