export default {
	mode: 'runes',
	expanded: { Size: 5 },
	props: { size: 3, unit: 'kg' },
	html: `<div>
		<p>(1.0) kg</p><p>(2.0) m</p><p>(undefined) kg</p><p>(1.0) kg</p><p>(3.0) kg</p>
	</div>`,
	test({ act, props, texts }) {
		act(() => Object.assign(props, { size: undefined, unit: 'g' }));
		texts('p', ['(1.0) g', '(2.0) m', '(undefined) g', '(1.0) g', '(1.0) g']);
	}
};
