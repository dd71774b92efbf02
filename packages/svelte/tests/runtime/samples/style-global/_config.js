export default {
	test({ style }) {
		style('#inside', 'order', '1');
		style('#outside', 'order', '0');
		style('p', 'order', '2');
	}
};
