export default {
	mode: 'runes',
	hoisted: { Tag: true, Prefixed: false },
	test({ click, texts }) {
		for (const selector of ['#b', '#a', '#d', '#c', '#old']) click(selector);
		texts('p', ['a,b,c,d old']);
		click('#b');
		texts('p', ['a,c,d old']);
	}
};
