export default {
	test({ style }) {
		style('p:first-child', 'order', '0');
		style('p:last-child', 'order', '2');
	}
};
