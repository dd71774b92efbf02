export default {
	test({ style }) {
		style('#host', 'order', '1');
		style('#first', 'order', '2');
		style('#second', 'order', '3');
	},
	test_server({ assert, head }) {
		const orders = [...head.textContent.matchAll(/order:\s*(\d)/g)].map((match) => match[1]);
		assert.deepEqual(orders.toSorted(), ['1', '2', '3']);
		assert.equal(orders[0], '1');
	}
};
