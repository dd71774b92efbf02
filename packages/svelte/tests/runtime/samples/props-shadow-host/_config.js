export default {
	mode: 'runes',
	props: { name: 'Ada', greeting: 'Hello' },
	html: '<p>Hello, Ada Lovelace</p>',
	test({ act, html, props }) {
		act(() => Object.assign(props, { name: 'Lady', greeting: 'Goodbye' }));
		html('<p>Goodbye, Lady Lovelace</p>');
	}
};
