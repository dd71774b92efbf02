export default {
	test({ click, style }) {
		style('p', '--gap', '1px');
		style('section p', '--gap', '3px');
		click('button');
		style('p', '--gap', '2px');
	}
};
