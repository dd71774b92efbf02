export default {
	mode: 'runes',
	test({ click, html, texts }) {
		click('#open');
		click('#more');
		texts('h1, p', ['1', 'Hello 1']);
		click('#close');
		html('', 'aside');
	}
};
