export default {
	mode: 'runes',
	expanded: { Id: 3, Text: 1, Empty: 1 },
	props: { text: '' },
	test({ act, assert, hydrated, props, target }) {
		act(() => (props.text = 'text'));

		const elements = [...target.querySelectorAll('b')];
		const ids = elements.map(({ id }) => id);

		assert.equal(new Set(ids).size, 4);
		assert.equal(target.querySelector('p').textContent, `beforetext${ids[1]}${ids[2]}`);
		if (hydrated) assert.deepEqual(ids, ['s1', 's2', 's3', 's5']);
	}
};
