export default {
	mode: 'runes',
	test({ click, logged }) {
		logged(['own red', 'passed green']);
		click('button');
		logged(['undo own', 'own blue']);
	}
};
