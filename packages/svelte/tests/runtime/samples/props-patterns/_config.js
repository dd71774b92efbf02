export default {
	mode: 'runes',
	test({ click, texts }) {
		texts('p', ['7: Ada of London {"age":36}']);
		click('button');
		texts('p', ['7: Ada of Paris {"age":37}']);
	}
};
