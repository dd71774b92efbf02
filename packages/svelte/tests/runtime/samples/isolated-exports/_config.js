export default {
	mode: 'runes',
	test({ assert, click, component, logged, texts }) {
		click('button');
		texts('p', ['1']);
		logged(['s']);
		assert.equal('unit' in component, false);
	}
};
