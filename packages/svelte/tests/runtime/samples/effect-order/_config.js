export default {
	mode: 'runes',
	props: { n: 1 },
	hoisted: { Inner: true, Outer: true },
	html: '<output>1</output><p>first second third</p>',
	test({ act, hydrated, logged, props }) {
		logged([
			'first',
			'above the props',
			'second',
			`pre 1 sees ${hydrated}`,
			'third',
			'inner 1',
			'outer 1 sees 1'
		]);

		act(() => (props.n = 2));
		logged(['pre 2 sees false', 'inner 2', 'outer 2 sees 2']);
	},
	test_server({ logged }) {
		logged(['first', 'second', 'third']);
	}
};
