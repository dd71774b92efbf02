export default {
	mode: 'runes',
	test({ assert, click, component, texts }) {
		click('button');
		texts('b', ['2']);
		assert.equal(typeof component.Total, 'function');
	}
};
