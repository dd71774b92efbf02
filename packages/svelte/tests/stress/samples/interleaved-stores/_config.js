const RENDERS = 1000;

let subscriptions = 0;

function constant(value) {
	return {
		subscribe(run) {
			run(value);
			subscriptions++;
			return () => subscriptions--;
		}
	};
}

export default {
	mode: 'runes',
	async: true,
	props: { store: constant(0), wait: async (value) => value },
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

			const { body } = await render(Main, { props: { store: constant(id), wait } });
			finished.push(id);
			html(body, `<p>${id} ${id}</p><p>${id}</p>`);
		}

		const ids = Array.from({ length: RENDERS }, (_, i) => i + 1);
		await Promise.all(ids.map(request));
		assert.notDeepEqual(finished, ids);
		assert.equal(subscriptions, 0);
	}
};
