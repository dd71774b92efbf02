export default {
	mode: 'runes',
	props: { title: 'own', a: true, b: true, busy: false, text: 'a' },
	test({ act, assert, find, props }) {
		const [p, input, svg] = ['p', 'input', 'svg'].map((name) => find(name));
		const step = (changes, title) => {
			act(() => Object.assign(props, changes));
			assert.equal(p.title, title);
		};

		step({}, 'b');
		assert.ok(p.matches('[tabindex="0"][draggable="false"]'));
		assert.deepEqual([input.disabled, input.readOnly, input.value], [true, false, 'set']);
		assert.deepEqual(
			['viewBox', 'width', 'class'].map((name) => svg.getAttribute(name)),
			['0 0 2 2', '5', 'own a']
		);

		step({ text: 'a2', busy: true }, 'a2');
		assert.ok(input.readOnly);
		step({ text: null }, 'b');
		step({ text: 'a3' }, 'a3');
		step({ b: false }, 'a3');
		step({ title: 'newer' }, 'newer');
		step({ text: 'a4' }, 'a4');

		step({ a: false }, 'newer');
		assert.deepEqual([...p.getAttributeNames()], ['title']);
		assert.deepEqual([input.disabled, input.readOnly, input.value], [true, false, 'own']);
		assert.deepEqual(
			['viewBox', 'width', 'class'].map((name) => svg.getAttribute(name)),
			['0 0 1 1', null, 'own']
		);

		// What the element wrote last stays when the action ends.
		step({ a: true }, 'a4');
		step({ title: 'newest' }, 'newest');
		step({ a: false }, 'newest');
	}
};
