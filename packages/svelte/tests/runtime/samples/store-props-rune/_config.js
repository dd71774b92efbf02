export default {
	mode: 'runes',
	test({ click, texts }) {
		click('button');
		texts('button, b', ['3 votes', '3']);
		click('b');
		click('i');
		click('button');
		texts('button, b', ['12 points', '12']);
	}
};
