export default {
	test({ style }) {
		style('p', 'order', '1');
	}
};
