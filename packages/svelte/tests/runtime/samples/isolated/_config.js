export default {
	mode: 'runes',
	hoisted: { Counter: true },
	test({ click, logged, texts }) {
		logged(['mounted', 'count 0']);
		click('#add');
		texts('button', ['2', '100']);
		logged(['cleanup', 'count 2']);
		click('#hide');
		logged(['cleanup']);
	}
};
