export default {
	test({ click, logged }) {
		click('#outer');
		logged(['global']);
		click('#inner');
		click('#inner');
		logged(['local', 'global']);
	}
};
