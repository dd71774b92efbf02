export default {
	mode: 'runes',
	deprecated: ['legacy_mode_deprecated'],
	html: '<button>add</button><b>0</b><i>0</i><i>dynamic</i><u>other</u><p>0</p>',
	test({ click, texts }) {
		click('button');
		texts('b, i, p', ['2', '1', 'dynamic', '1']);
	}
};
