export default {
	mode: 'runes',
	html: '<p></p>',
	async test_server({ assert, load }) {
		const log = [];
		const store = { subscribe: () => (log.push('start'), () => log.push('stop')) };
		const fail = () => assert.fail('planted');

		const { render } = load('svelte/server');
		const request = async () =>
			await render(load('./main.svelte').default, { props: { store, fail } });

		await assert.rejects(request, /planted/);
		assert.equal(log.join(), 'start,stop');
	}
};
