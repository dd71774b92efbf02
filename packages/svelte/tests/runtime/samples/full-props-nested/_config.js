export default {
	mode: 'runes',
	props: { label: 'a' },
	html: '<p>a a1 a12 outer host inner</p>',
	test({ act, html, props }) {
		act(() => (props.label = 'b'));
		html('<p>b b1 b12 outer host inner</p>');
	}
};
