export default {
	mode: 'runes',
	hoisted: { Show: true, Swap: true },
	test({ click, texts }) {
		click('button');
		texts('p, button', ['second', 'second']);
	}
};
