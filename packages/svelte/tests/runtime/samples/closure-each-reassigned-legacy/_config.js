export default {
	mode: 'legacy',
	test({ texts, type }) {
		type('.field', 'changed');
		texts('p', ['changed,b']);
	}
};
