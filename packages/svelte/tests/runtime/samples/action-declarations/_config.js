export default {
	mode: 'runes',
	props: { n: 1 },
	test({ act, html, props }) {
		html('<p data-twice="2" data-thrice="3"></p>');
		act(() => (props.n = 2));
		html('<p data-twice="4" data-thrice="6"></p>');
	}
};
