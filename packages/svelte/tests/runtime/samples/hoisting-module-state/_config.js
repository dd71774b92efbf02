export default {
	mode: 'runes',
	hoisted: { Counter: true },
	test({ click, texts }) {
		click('button');
		texts('button', ['1', '1']);
	}
};
