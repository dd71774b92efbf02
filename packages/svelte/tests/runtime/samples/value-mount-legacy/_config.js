export default {
	mode: 'legacy',
	test({ act, click, component, find, load, texts }) {
		let list;
		act(() => (list = component.open(find('aside'))));
		click('button');
		texts('p', ['2']);
		act(() => load('svelte').unmount(list));
	}
};
