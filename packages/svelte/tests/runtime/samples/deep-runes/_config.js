export default {
	mode: 'runes',
	hoisted: { Plain: true },
	test({ click, texts }) {
		const shown = (...list) => texts('#plain, #alone', list);

		shown('0 10 10 0', '0 10 0 0');
		click('#plain');
		click('#alone');
		shown('1 11 11 1', '1 11 1 1');
		click('#copy');
		shown('1 11 11 1', '1 11 1 2');
		click('#reset');
		shown('1 20 20 1', '1 20 1 2');
	}
};
