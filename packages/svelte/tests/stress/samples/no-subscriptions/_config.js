import { flushSync, mount, unmount } from 'svelte';
import { counted, live } from './stores.js';

const MOUNTS = 10_000;

export default {
	mode: 'runes',
	async: false,
	server: false,
	props: { store: null },
	test({ assert, html, load, props, target }) {
		const { Row } = load('./main.svelte');

		flushSync(() => (props.store = counted('a')));
		html('<p>imported own a a</p>');
		assert.equal(live.subscriptions, 4);
		flushSync(() => (props.store = null));

		for (let i = 0; i < MOUNTS / 2; i += 1) {
			flushSync(() => (props.store = counted('a')));
			flushSync(() => (props.store = counted('b')));
			flushSync(() => (props.store = null));

			const instance = mount(Row, { target, props: { store: counted('c') } });
			flushSync();
			unmount(instance);
		}

		html('');
		assert.equal(live.subscriptions, 0);
	}
};
