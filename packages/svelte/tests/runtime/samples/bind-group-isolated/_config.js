export default {
	mode: 'runes',
	test({ click, texts }) {
		for (const selector of ['#a', '#b', '#c', '#d', '#local-c', '#local-d']) click(selector);
		texts('p', ['a,b,c,d']);
		texts('b', ['c', 'd']);
	}
};
