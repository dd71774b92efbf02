export default {
	mode: 'runes',
	expanded: { Card: 2, Panel: 1 },
	test({ assert, click, find, style, texts }) {
		click('button');
		texts('article', ['oneBo', 'twoempty']);
		style('.title', 'order', '1');
		assert.equal(find('#passed').className, '');
	}
};
