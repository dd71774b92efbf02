export default {
	mode: 'runes',
	expanded: { Cell: 0 },
	test({ click, logged }) {
		click('button');
		logged(['object']);
	}
};
