// A tag is expanded if all that it reads is ready where it stands. `late` is not, nor is `rows` in the `<p>`.
export default {
	mode: 'runes',
	async: true,
	props: { names: ['a'] },
	expanded: { Row: 2, Count: 1 },
	html: '<ul><li>a/all</li></ul> <ol><li>a/1:a<b>1</b></li> <li>a/1</li></ol> <p>1<b>1</b></p>',
	async test({ act, props, settle, texts }) {
		act(() => (props.names = ['b', 'c']));
		await settle();

		texts('li', ['b/all', 'c/all', 'b/2:b2', 'b/1', 'c/2:b2', 'c/1']);
		texts('p', ['22']);
	}
};
