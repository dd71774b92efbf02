export default {
	mode: 'legacy',
	test({ click, logged }) {
		click('button');
		logged(['7']);
	}
};
