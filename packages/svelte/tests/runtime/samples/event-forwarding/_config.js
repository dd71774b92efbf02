export default {
	mode: 'legacy',
	test({ click, logged }) {
		click('#own');
		click('#own');
		logged(['click', 'once', 'click']);
		click('#silent');
		logged([]);
		click('#forwarded');
		logged(['host']);
	}
};
