export default {
	mode: 'legacy',
	deprecated: ['event_directive_deprecated', 'legacy_mode_deprecated'],
	test({ act, click, component, find, load, texts }) {
		let list;
		act(() => (list = component.open(find('aside'))));
		click('button');
		texts('p', ['2']);
		act(() => load('svelte').unmount(list));
	}
};
