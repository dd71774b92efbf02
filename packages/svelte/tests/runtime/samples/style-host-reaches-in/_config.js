export default {
	test({ style }) {
		style('li', 'order', '1');
		style('li', 'opacity', '1');
		style('li:last-child', 'opacity', '0.5');
		style('b', 'order', '2');
		style('i', 'order', '3');
	}
};
