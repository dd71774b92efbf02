// The legacy file has no context of its own in production, so the template must bring its mode.
export default {
	mode: 'runes',
	migrate: false,
	html: '<button>add</button><p>1</p><p>1</p>',
	test({ click, texts }) {
		click('button');
		texts('p', ['1,2', '1,2']);
	}
};
