// A block that is the only child of an element empties that element. In a call it never is.
export default {
	mode: 'runes',
	props: { items: ['a'] },
	expanded: { Items: 1, List: 1, Raw: 1 },
	test({ act, find, html, props }) {
		for (const name of ['ul', 'ol', 'div']) find(name).append('kept');
		act(() => (props.items = []));
		html('<ul>kept</ul><ol>kept</ol><div>kept</div>');
	}
};
