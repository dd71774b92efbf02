export default {
	mode: 'runes',
	expanded: { Cell: 2, Row: 1 },
	test({ click, texts }) {
		texts('td', ['id 1', 'price 5']);
		click('button');
		texts('td', ['id 1', 'price 6', 'id 2', 'price 7']);
	}
};
