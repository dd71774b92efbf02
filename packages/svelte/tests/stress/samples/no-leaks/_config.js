import { flushSync, mount, unmount } from 'svelte';
import { elements, live, source } from './probes.js';

const MOUNTS = 10_000;

export default {
	mode: 'runes',
	deprecated: ['action_deprecated'],
	async: false,
	server: false,
	props: { count: 0, shown: false },
	async test({ assert, collect_garbage, component, fire, html, props, target }) {
		function disturb() {
			live.runs = live.events = 0;
			props.count++;
			source.update((text) => text + 'a');
			fire(window, 'resize');
			fire(document, 'visibilitychange');
			return { ...live };
		}

		// The probes do notice an instance that is alive.
		flushSync(() => (props.shown = true));
		assert.equal(
			JSON.stringify(disturb()),
			JSON.stringify({ effects: 2, subscriptions: 1, runs: 1, events: 2 })
		);
		flushSync(() => (props.shown = false));

		for (let i = 0; i < MOUNTS / 2; i += 1) {
			flushSync(() => (props.shown = true));
			flushSync(() => (props.shown = false));

			const instance = mount(component.Widget, { target });
			flushSync();
			unmount(instance);
		}

		// The one subscription is the host's own, which lasts as long as the host.
		assert.equal(
			JSON.stringify(disturb()),
			JSON.stringify({ effects: 0, subscriptions: 1, runs: 0, events: 0 })
		);
		html('');

		await collect_garbage();
		assert.equal(elements.length, 2 * (MOUNTS + 1));
		const retained = elements.filter((element) => element.deref()).length;
		assert.ok(retained < 10, `${retained} elements are still reachable`);
	}
};
