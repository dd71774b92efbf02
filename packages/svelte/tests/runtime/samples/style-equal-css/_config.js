export default {
	test({ style }) {
		style('#first', 'order', '1');
		style('#second', 'order', '0');
	}
};
