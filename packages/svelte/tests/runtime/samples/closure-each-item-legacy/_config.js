export default {
	mode: 'legacy',
	test({ texts, type }) {
		type('#task-1', 'changed');
		texts('p', ['a,changed']);
	}
};
