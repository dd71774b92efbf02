export default {
	mode: 'runes',
	options: { pureFunctions: ['cn', 'format'] },
	props: { tone: 'warm', weight: 1 },
	expanded: { Cell: 3 },
	html: `
		<div>
			<p data-part="cell" id="plain">1 kg</p>
			<p data-part="cell" class="warm" id="toned">1</p>
			<p data-part="cell" class="a" id="titled" title="warm"></p>
		</div>
	`,
	test({ act, assert, find, props, texts }) {
		// The cell's class is `undefined`, and its neighbours' updates do not remove it again.
		find('#plain').classList.add('outside');
		act(() => (props.weight = 2));
		act(() => (props.tone = undefined));

		texts('p', ['2 kg', '2', '']);
		assert.equal(find('#plain').className, 'outside');
		assert.equal(find('#toned').hasAttribute('class'), false);
		assert.equal(find('#titled').hasAttribute('title'), false);
	}
};
