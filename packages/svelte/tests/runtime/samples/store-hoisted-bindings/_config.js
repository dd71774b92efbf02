export default {
	hoisted: { Choice: true },
	test({ click, texts }) {
		for (const selector of ['#a', '#b', '#s', '#m', 'button']) click(selector);
		texts('p', ['a,b s,m a!']);
	}
};
