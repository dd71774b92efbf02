export default {
	mode: 'legacy',
	deprecated: ['legacy_mode_deprecated'],
	html: '<button>add</button><h1>list</h1><p>1</p>',
	test({ click, texts }) {
		click('button');
		texts('p', ['1+2']);
	}
};
