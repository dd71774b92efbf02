export default {
	mode: 'runes',
	test({ click, texts }) {
		click('#inner');
		texts('button', ['2', '1']);
		click('#outer');
		texts('button', ['10', '10']);
	}
};
