export default {
	test({ style }) {
		style('section', 'order', '1');
		style('#near', 'order', '2');
		style('#near', 'z-index', 'auto');
		style('#near b', 'order', '3');
		style('ul', 'order', '4');
		style('i', 'order', '5');

		for (const selector of ['#foreign', '#far', '#far b']) style(selector, 'order', '0');
	}
};
