export default {
	mode: 'legacy',
	deprecated: ['legacy_mode_deprecated'],
	html: '<button>1</button><p>2</p>',
	test({ click, texts }) {
		click('button');
		texts('button, p', ['2', '4']);
	}
};
