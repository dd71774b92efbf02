export default {
	html: '<button><b>go</b></button><time>noon</time>',
	test({ style }) {
		style('button', 'order', '1');
	}
};
