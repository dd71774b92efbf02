export default {
	mode: 'runes',
	options: { hmr: true },
	props: { name: 'fade' },
	html: '<p>fade</p><p>FADE</p>',
	test({ act, logged, props }) {
		logged(['ticker fade', 'alone FADE']);
		act(() => (props.name = 'fly'));
		logged(['ticker fly', 'alone FLY']);
	}
};
