import { writable } from 'svelte/store';

export const live = { effects: 0, subscriptions: 0, runs: 0, events: 0 };

export const elements = [];

export function track(node) {
	elements.push(new WeakRef(node));
	live.effects++;
	const destroy = () => live.effects--;
	return Object.assign(destroy, { destroy });
}

export const source = writable('a');

export const store = {
	subscribe(callback) {
		live.subscriptions++;
		const unsubscribe = source.subscribe(callback);
		return () => {
			live.subscriptions--;
			unsubscribe();
		};
	}
};
