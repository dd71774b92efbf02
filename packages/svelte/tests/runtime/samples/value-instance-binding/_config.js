export default {
	mode: 'runes',
	expanded: { Cell: 0 },
	test({ click, logged, variant }) {
		click('button');
		// A file without exports returns an object in dev only.
		logged([variant.dev ? 'object' : 'undefined']);
	}
};
