export default {
	mode: 'runes',
	props: { text: 'a', on: true },
	server_html: '<p class="own">module</p>',
	test({ act, assert, find, fire, props, style }) {
		const meta = () => document.querySelector('meta[name=hint]')?.content;
		assert.equal(find('p').getAttribute('aria-expanded'), 'false');
		style('p', 'color', 'rgb(1, 1, 1)');

		fire('p', 'pointerenter');
		act(() => (props.text = 'b'));
		style('p', 'color', 'rgb(2, 2, 2)');
		assert.equal(find('p').getAttribute('aria-label'), 'B');
		assert.equal(meta(), 'b');

		fire('p', 'keydown');
		style('p', 'color', 'rgb(1, 1, 1)');

		act(() => (props.on = false));
		assert.equal(find('p').outerHTML, '<p class="own">module</p>');
		assert.equal(meta(), undefined);
	}
};
