// What generated programs import. Each run has its own copy of this module.
import { flushSync, onDestroy, onMount } from 'svelte';
import { writable } from 'svelte/store';

export const seen = { logs: [], evaluated: [], errors: [] };

export const page = writable('home');
export const theme = writable('dark');

export function log(...values) {
	seen.logs.push(values.map(String).join(' '));
}

export function report(error) {
	seen.errors.push(error);
}

export function note(label, value) {
	seen.evaluated.push(label);
	return value;
}

/** A store that notes when it gets its first subscriber, and when it loses its last. */
export function noted_store(label, value) {
	return writable(value, () => note(label, () => note(`${label} ended`)));
}

export function check(value) {
	if (value === 'two') throw new RangeError('Not this value');
	return value;
}

export function format(value) {
	return `(${value})`;
}

export function receiver() {
	return typeof this;
}

export function keep_context() {}

export function handled(promise) {
	promise.catch(() => {});
	return promise;
}

/** Like `await tick()`, which in async mode would wait for a frame. */
export function after_update(callback) {
	Promise.resolve()
		.then(() => flushSync())
		.then(callback)
		.catch(report);
}

export function action(node, label) {
	log('action', label, node.isConnected);
	return {
		update: (next) => log('action updated', next),
		destroy: () => log('action destroyed', label)
	};
}

export function attachment(label) {
	return (node) => {
		log('attached', label, node.isConnected);
		return () => log('detached', label);
	};
}

export function add_foreign(node) {
	node.append(document.createElement('ins'));
}

export function instant(node, label, { direction }) {
	log('transition', label, direction);
	return { duration: 0 };
}

export function lifecycle(label) {
	onMount(() => log('mounted', label));
	onDestroy(() => log('destroyed', label));
}
