export default {
	mode: 'runes',
	props: { attributes: {} },
	test({ act, assert, props, target }) {
		const [expected, actual] = target.children;

		for (const attributes of [
			{ readonly: true, formnovalidate: true },
			{ readonly: 0, disabled: 0, tabindex: 0, 'data-open': false },
			{ ONCLICK: 'alert(1)', $$slots: {}, 'ARIA-LABEL': 'a' },
			{ textContent: 5, innerHTML: 6 }
		]) {
			act(() => (props.attributes = attributes));
			assert.equal(actual.outerHTML, expected.outerHTML);
			assert.equal(actual.childNodes.length, 0);
		}
	}
};
