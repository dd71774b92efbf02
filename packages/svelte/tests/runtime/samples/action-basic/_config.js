export default {
	mode: 'runes',
	deprecated: ['action_deprecated'],
	hoisted: { pressable: true },
	server_html:
		'<button class="big">Hold me</button><button>Or me</button><p class="held">Not me</p>',
	test({ assert, fire, find, style, target }) {
		const [first, second] = target.querySelectorAll('button');
		assert.equal(first.style.getPropertyValue('--press'), 'gold');
		assert.equal(second.style.getPropertyValue('--press'), 'pink');

		fire('.big', 'pointerdown');
		assert.ok(first.matches('.big.held'));
		assert.ok(!second.matches('.held'));
		style('.big', 'color', 'rgb(1, 2, 3)');
		assert.notEqual(getComputedStyle(find('p')).color, 'rgb(1, 2, 3)');

		fire('p', 'pointerup');
		assert.ok(first.matches('.big:not(.held)'));
	}
};
