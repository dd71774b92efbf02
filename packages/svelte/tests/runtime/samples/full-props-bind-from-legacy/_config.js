export default {
	mode: 'legacy',
	props: { name: 'Ada' },
	test({ texts, type }) {
		type('input', 'Bo');
		texts('p', ['Bo']);
	}
};
