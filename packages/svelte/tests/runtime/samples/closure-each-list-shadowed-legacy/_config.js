// Each template has a prop with the name of the list around it.
export default {
	mode: 'legacy',
	deprecated: ['legacy_mode_deprecated'],
	// Only legacy mode can assign to an item.
	migrate: false,
	test({ assert, click, find, type, texts }) {
		click('#row');
		texts('p', ['2 1 a 1']);
		click('#cell');
		texts('p', ['2 2 a 1']);

		assert.equal(find('input').value, 'a');
		type('input', 'b');
		texts('p', ['2 2 b 1']);
		click('#pair');
		texts('p', ['2 2 b 2']);
	}
};
