export default {
	mode: 'runes',
	server: false,
	test({ act, assert, click, find, logged }) {
		const input = find('input');
		const { style } = input;
		logged(['start 1', 'attach']);
		assert.equal(input.className, 'own a red');
		assert.equal(input.title, 'input');
		assert.equal(style.getPropertyValue('--size'), '1px');
		assert.equal(style.getPropertyPriority('top'), 'important');

		click('#step');
		logged(['update 2']);

		act(() => input.focus());
		logged([]);
		click('#color');
		logged(['update 2']);
		assert.equal(input.className, 'own a focused blue');
		assert.equal(style.color, 'blue');

		click('#hide');
		logged(['end']);
		assert.equal(input.outerHTML, '<input class="own">');
	}
};
