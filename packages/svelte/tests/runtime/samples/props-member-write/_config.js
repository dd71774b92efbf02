export default {
	mode: 'runes',
	// As in a file.
	allowed: ['ownership_invalid_mutation'],
	test({ click, texts, type }) {
		type('input', 'b');
		click('button');
		texts('p', ['b true']);
	}
};
