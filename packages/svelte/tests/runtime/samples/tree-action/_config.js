export default {
	deprecated: ['action_deprecated'],
	test({ click, logged }) {
		click('#change');
		click('#remove');
		logged(['create one', 'update two', 'destroy']);
	}
};
