export default {
	mode: 'legacy',
	deprecated: ['legacy_mode_deprecated'],
	props: { name: 'Ada' },
	test({ texts, type }) {
		type('input', 'Bo');
		texts('p', ['Bo']);
	}
};
