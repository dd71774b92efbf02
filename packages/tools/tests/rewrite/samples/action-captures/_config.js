export default {
	mode: 'runes',
	server: false,
	test({ assert, click, find, texts }) {
		for (const id of ['use', 'step', 'use', 'bare', 'value', 'getter']) click(`#${id}`);
		texts('p', ['1070']);
		assert.equal(find('#bare').title, '1070');
	}
};
