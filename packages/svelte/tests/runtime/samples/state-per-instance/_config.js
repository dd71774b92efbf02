export default {
	mode: 'runes',
	hoisted: { Counter: true },
	test({ click, texts }) {
		texts('button', ['0/0', '0/0']);
		click('#a');
		click('#b');
		click('#b');
		texts('button', ['1/2', '20/40']);
	}
};
