export default {
	mode: 'runes',
	props: { fallback: 'host', size: 'big' },
	html: '<p>big given 0</p><p>lazy 0</p>',
	test({ act, logged, props, texts }) {
		logged(['default']);
		act(() => (props.size = undefined));
		texts('p', ['host given 0', ' lazy 0']);
	}
};
