export default {
	mode: 'runes',
	test({ assert, click, find, texts, type }) {
		texts('label', ['Name  Ada', 'Unnamed  empty']);
		type('#name', 'Bo');
		type('#free', 'full');
		texts('b, button', ['Bo', 'full', 'Bo']);
		click('button');
		assert.equal(find('#name').value, 'Cy');
		assert.equal(find('#name').hasAttribute('label'), false);
	}
};
