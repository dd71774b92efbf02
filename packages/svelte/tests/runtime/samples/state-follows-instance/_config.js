export default {
	mode: 'runes',
	test({ click, texts, type }) {
		type('#a', 'one');
		type('#b', 'two');
		click('#reverse');
		texts('p', ['b:two', 'a:one']);
		click('#replace');
		texts('p', ['b:two', 'c:']);
	}
};
