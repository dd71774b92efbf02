// A write to a variable with the name of a store further out leaves that subscription alone.
export default {
	mode: 'runes',
	test({ click, texts }) {
		for (const selector of ['b', 'i', 'button']) click(selector);
		texts('b, i, button, p', ['2', '2', '1', '1']);
	}
};
