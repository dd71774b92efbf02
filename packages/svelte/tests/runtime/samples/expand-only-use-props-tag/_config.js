export default {
	mode: 'runes',
	expanded: { Pair: 1 },
	test({ click, texts }) {
		texts('p', ['aba']);
		click('button');
		texts('p', ['cbc']);
	}
};
