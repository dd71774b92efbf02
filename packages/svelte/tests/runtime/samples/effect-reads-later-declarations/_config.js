export default {
	mode: 'runes',
	props: { n: 1 },
	deprecated: ['const_tag_deprecated'],
	html: '<button>2</button>',
	test({ act, click, logged, props }) {
		logged(['2 0-2 0 5']);
		act(() => (props.n = 2));
		logged(['4 1-3 0 5']);
		click('button');
		logged(['4 1-3 1 6']);
	}
};
