export default {
	test({ click, logged }) {
		click('#run');
		click('#swap');
		click('#run');
		click('#idle');
		logged(['first', 'second']);
	}
};
