// Whatever follows a tag can read the DOM as it updates, and finds the tag updated.
export default {
	mode: 'runes',
	props: { n: 0 },
	expanded: { Count: 3, Box: 1 },
	test({ act, logged, props }) {
		act(() => (props.n = 1));
		logged(['file 1', 'file 1', 'spread 1', 'call 1']);
	}
};
