export default {
	test({ assert, find, style }) {
		style('#alone', 'order', '2');
		style('#host', 'opacity', '0.5');
		assert.equal(find('#alone').classList.length, 1);
		assert.notEqual(find('#alone').className, find('#host').className);
		assert.equal(find('#bare').className, '');
	}
};
