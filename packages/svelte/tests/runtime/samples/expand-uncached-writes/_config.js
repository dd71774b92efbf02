// `details.open = …` has no cache, so no other update may repeat it.
export default {
	mode: 'runes',
	props: { n: 0, faq: { open: false } },
	expanded: { Section: 2, Count: 2 },
	test({ act, assert, find, props, texts }) {
		const all = ['#template', '#caller', '#sibling'].map((id) => find(id));
		for (const details of all) details.open = true;

		act(() => (props.n = 1));
		texts('b', ['1', '1']);
		assert.deepEqual(
			all.map(({ open }) => open),
			[true, true, true]
		);
	}
};
