export default {
	test({ style }) {
		style('li', 'order', '1');
		style('dd', 'order', '2');
	}
};
