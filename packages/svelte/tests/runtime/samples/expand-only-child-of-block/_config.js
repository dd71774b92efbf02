export default {
	mode: 'runes',
	test({ click, texts }) {
		texts('p', ['ab', 'a', '']);
		click('button');
		texts('p', ['cba', 'ca', '']);
	}
};
