export default {
	mode: 'runes',
	test({ click, texts, type }) {
		type('input', 'b');
		click('button');
		texts('p', ['b true']);
	}
};
