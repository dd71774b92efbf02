export default {
	mode: 'runes',
	warnings: ['perf_avoid_inline_class'],
	html: '<button id="plain">1</button><button id="alone">5</button>',
	test({ click, texts }) {
		click('#plain');
		click('#alone');
		texts('button', ['2', '6']);
	}
};
