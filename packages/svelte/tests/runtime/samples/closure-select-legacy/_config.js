export default {
	mode: 'legacy',
	deprecated: ['legacy_mode_deprecated'],
	test({ find, fire, texts }) {
		find('select').selectedIndex = 1;
		fire('select', 'change');
		texts('p', ['b']);
	}
};
