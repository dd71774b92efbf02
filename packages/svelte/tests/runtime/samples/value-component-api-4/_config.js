export default {
	deprecated: ['options_deprecated_component_api'],
	options: { compatibility: { componentApi: 4 } },
	html: '<i>tag</i><aside></aside>',
	test({ act, component, find, html }) {
		let cells;
		act(() => (cells = component.create(find('aside'))));
		html('<i>one</i><b>one!</b><u>one</u>', 'aside');
		act(() => cells.forEach((cell) => cell.$set({ text: 'two' })));
		html('<i>two</i><b>two!</b><u>two</u>', 'aside');
		act(() => cells.forEach((cell) => cell.$destroy()));
		html('', 'aside');
	}
};
