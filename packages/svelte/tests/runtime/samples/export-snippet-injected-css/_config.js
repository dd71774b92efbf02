export default {
	test({ style }) {
		style('p', 'order', '2');
	},
	test_server({ assert, head }) {
		assert.match(head.textContent, /order:\s*2/);
	}
};
