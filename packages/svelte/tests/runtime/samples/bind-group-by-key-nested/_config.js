export default {
	mode: 'runes',
	test({ click, texts }) {
		for (const selector of ['#onexa', '#oneyc', '#twoxb']) click(selector);
		texts('b', ['a|c', 'b|']);

		for (const selector of ['#xa1', '#yc1', 'button', '#xb2']) click(selector);
		texts('p', ['b|', 'a|c']);
	}
};
