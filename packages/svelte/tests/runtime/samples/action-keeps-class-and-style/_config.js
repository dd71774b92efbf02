export default {
	mode: 'runes',
	props: { own: 'x', width: 1, extra: false, a: true, b: true, lit: true },
	deprecated: ['class_directive_deprecated'],
	async test({ act, assert, find, props, settle }) {
		const { classList, style } = find('p');

		async function step(changes, classes, styles) {
			act(() => Object.assign(props, changes));
			await settle();
			assert.equal([...classList].sort().join(' '), classes);
			assert.deepEqual(
				['width', 'height', 'color', 'order'].map((name) => style.getPropertyValue(name)),
				styles
			);
		}

		await step({}, 'a b lit shared x', ['1px', '', 'blue', '1']);
		await step({ own: 'y', width: 2 }, 'a b lit shared y', ['2px', '', 'blue', '1']);
		await step({ extra: true }, 'a b extra lit shared y', ['2px', '1px', 'blue', '1']);
		await step({ b: false }, 'a extra lit shared y', ['2px', '1px', 'red', '1']);

		// The element gains a class that the action has added already, and then loses it.
		await step({ own: 'lit', extra: false }, 'a lit shared', ['2px', '', 'red', '1']);
		await step({ lit: false }, 'a lit shared', ['2px', '', 'red', '1']);
		await step({ lit: true }, 'a lit shared', ['2px', '', 'red', '1']);
		await step({ own: null }, 'a lit shared', ['2px', '', 'red', '1']);

		await step({ own: 'z', width: 3, a: false }, 'z', ['3px', '', 'black', '']);
		assert.ok(!find('i').hasAttribute('class'));
		assert.deepEqual(Array.from(find('i').style), ['top']);
	}
};
