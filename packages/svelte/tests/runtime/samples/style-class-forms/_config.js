export default {
	deprecated: ['class_directive_deprecated'],
	test({ click, style }) {
		const ids = ['#text', '#array', '#directive', '#spread', '#element'];
		for (const id of ['#bare', ...ids]) style(id, 'order', '1');

		click('button');
		for (const id of ids) {
			style(id, 'order', '2');
			style(id, 'opacity', '0.5');
		}
	}
};
