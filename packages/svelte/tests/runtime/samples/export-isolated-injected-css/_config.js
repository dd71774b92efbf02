export default {
	test({ style }) {
		style('b', 'order', '1');
	}
};
