export default {
	mode: 'runes',
	test({ click, logged }) {
		logged(['mount inner', 'mount outer', 'mount host']);
		click('button');
		logged(['destroy inner', 'destroy outer']);
		click('button');
		logged(['mount inner', 'mount outer']);
	}
};
