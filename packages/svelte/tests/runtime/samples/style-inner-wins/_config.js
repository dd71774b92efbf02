export default {
	test({ style }) {
		style('p', 'order', '2');
		style('p', 'opacity', '0.5');
		style('b', 'order', '2');
		style('i', 'order', '1');
	}
};
