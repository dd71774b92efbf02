export default {
	mode: 'runes',
	test({ click, texts }) {
		texts('p', ['1 1']);
		click('button');
		texts('p', ['2 2']);
	}
};
