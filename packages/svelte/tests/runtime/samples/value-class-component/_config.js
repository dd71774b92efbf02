export default {
	mode: 'legacy',
	deprecated: ['event_directive_deprecated', 'legacy_mode_deprecated'],
	test({ act, click, component, find, html, logged }) {
		let cell;
		act(() => (cell = component.create(find('aside'))));
		cell.$on('click', (event) => console.log(event.type));
		click('button');
		logged(['click']);
		act(() => cell.$set({ text: 'two' }));
		html('<button>two!</button>', 'aside');
		act(() => cell.$destroy());
		html('', 'aside');
	}
};
