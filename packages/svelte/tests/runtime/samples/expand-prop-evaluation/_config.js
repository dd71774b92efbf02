export default {
	mode: 'runes',
	test({ click, logged }) {
		logged(['twice']);
		click('#read');
		logged(['clicked']);
		click('#more');
		logged(['late', 'twice']);
	},
	test_server({ logged }) {
		logged(['twice', 'never', 'late', 'clicked']);
	}
};
