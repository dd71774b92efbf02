export default {
	test({ style }) {
		style('#own', 'order', '1');
		for (const id of ['#host', '#passed', '#sibling']) style(id, 'order', '0');
	}
};
