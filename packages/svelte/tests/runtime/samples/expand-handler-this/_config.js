export default {
	test({ click, logged }) {
		click('button');
		logged(['unbound']);
	}
};
