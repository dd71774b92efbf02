export default {
	mode: 'legacy',
	test({ find, fire, texts }) {
		find('select').selectedIndex = 1;
		fire('select', 'change');
		texts('p', ['b']);
	}
};
