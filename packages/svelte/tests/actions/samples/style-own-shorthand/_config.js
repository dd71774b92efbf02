export default {
	mode: 'runes',
	props: { tone: 'a', on: true },
	async test({ act, assert, find, props, settle, style, target }) {
		target.style.cssText = '--a: none repeat-x green; --b: none repeat-y navy';
		act(() => (props.tone = 'b'));
		await settle();
		assert.equal(find('p').style.background, 'var(--b)');
		style('b', 'background-repeat', 'repeat-y');
		style('b', 'background-color', 'rgb(255, 0, 0)');

		act(() => (props.on = false));
		assert.equal(find('p').style.cssText, 'background: var(--b);');
		assert.equal(find('b').style.cssText, 'background: var(--b);');
		style('i', 'background-repeat', 'repeat-y');
		style('i', 'background-color', 'rgb(0, 0, 255)');
	}
};
