// Hydration does not remember an address, and `NaN` equals nothing. Neither is written again
// because of a neighbour.
export default {
	mode: 'runes',
	props: { n: 0, nan: NaN },
	expanded: { Frame: 1, Link: 1, Canvas: 1, Ratio: 1 },
	test({ act, assert, props, target, texts }) {
		const observer = new target.ownerDocument.defaultView.MutationObserver(() => {});
		observer.observe(target, { subtree: true, attributes: true, characterData: true });

		act(() => (props.n = 1));

		const written = observer
			.takeRecords()
			.map((record) => record.attributeName ?? record.target.parentNode.localName);
		observer.disconnect();

		assert.deepEqual([...written], ['i', 'i', 'i', 'i']);
		texts('b', ['NaN']);
	}
};
