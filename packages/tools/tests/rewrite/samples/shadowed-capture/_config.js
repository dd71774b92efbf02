export default {
	mode: 'runes',
	test({ click, texts }) {
		texts('p, button', ['row 1cm', '1cm', '0cm']);
		click('button');
		texts('p, button', ['row 2in', '2in', '0in']);
	}
};
