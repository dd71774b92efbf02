export default {
	mode: 'runes',
	test({ click, texts }) {
		click('button');
		texts('p', ['b', 'a']);
	}
};
