const RENDERS = 1000;

export default {
	mode: 'runes',
	async: true,
	props: { id: 0, wait: async (value) => value },
	async test_server({ assert, html, load }) {
		const { render } = load('svelte/server');
		const { default: Main } = load('./main.svelte');
		const finished = [];

		async function request(id) {
			let calls = 0;

			// Each render waits a different number of turns at each step, so they overtake each other.
			async function wait(value) {
				for (let turns = (id * 7 + calls++ * 3) % 5; turns >= 0; turns -= 1)
					await new Promise(setImmediate);
				return value;
			}

			const context = new Map([['request', id]]);
			const { head, body } = await render(Main, { props: { id, wait }, context });
			finished.push(id);

			html(head, `<title>${id}</title>`);
			html(body, `<p>${id} ${id} ${id}</p>${`<p>${id}</p>`.repeat(4)}`);
		}

		const ids = Array.from({ length: RENDERS }, (_, i) => i + 1);
		await Promise.all(ids.map(request));
		assert.notDeepEqual(finished, ids);
	}
};
