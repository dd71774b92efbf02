export default {
	mode: 'runes',
	test({ assert, click, find }) {
		assert.equal(find('select').value, 'b');
		click('button');
		assert.equal(find('select').value, 'c');
	},
	test_server({ assert, target }) {
		assert.equal(target.querySelector('[selected]').value, 'b');
	}
};
