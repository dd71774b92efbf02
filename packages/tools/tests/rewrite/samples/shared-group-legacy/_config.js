export default {
	mode: 'legacy',
	async: false,
	async test({ click, find, settle, texts }) {
		for (const id of ['c', 'b', 'a', 'm', 'y0', 'x1', 'x0', 'b']) click(`#${id}`);
		texts('p', ['a,c|m|x,y;x']);

		find('form').reset();
		await settle();
		texts('p', ['||x,y;x']);
	}
};
