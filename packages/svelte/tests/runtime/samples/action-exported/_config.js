export default {
	options: { css: 'injected' },
	test({ html, style }) {
		html('<p title="a" lang="b"></p>');
		style('p', 'color', 'rgb(1, 2, 3)');
	}
};
