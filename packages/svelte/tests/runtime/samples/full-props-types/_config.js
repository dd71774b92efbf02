export default {
	mode: 'runes',
	test({ texts, type }) {
		type('input', 'Bo');
		texts('label, p', ['Name', 'Bo']);
	}
};
