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

/** Throws for a few values, most of which come only with an update. `name` tells the errors apart. */
export function check(name, value) {
	if (/^two$|\+$/.test(value)) throw Object.assign(new Error('Not this value'), { name });
	return value;
}

/** What the program awaits, as `{ label, resolve }`. The page decides when each is resolved. */
export const waiting = [];

export function later(label, value) {
	if (typeof document === 'undefined') return Promise.resolve(value);
	return new Promise((resolve) => waiting.push({ label, resolve: () => resolve(value) }));
}

/** What code that measures the page would find at this moment. */
export function read_page() {
	const attributes = [...document.body.querySelectorAll('*')].flatMap((element) =>
		['title', 'hidden', 'data-x', 'style'].flatMap((name) => element.getAttribute(name) ?? [])
	);
	return `${document.body.textContent} [${attributes}]`;
}

export function moved(node, { from, to }, label) {
	log('moved', label, from.top, from.height, to.top, to.height);
	return { duration: 0 };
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
