export default {
	mode: 'runes',
	props: { items: ['a', 'b'] },
	hoisted: { choose: false },
	test({ click, style, texts }) {
		click('button:nth-of-type(2)');
		texts('.chosen', ['b']);
		style('.chosen', 'color', 'rgb(1, 2, 3)');
		click('button');
		texts('.chosen', ['a']);
		texts('target', ['an ordinary element']);
	}
};
