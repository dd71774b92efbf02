import { writable } from 'svelte/store';

export const live = { subscriptions: 0 };

export function counted(value) {
	const { subscribe } = writable(value);

	return {
		subscribe(run) {
			const unsubscribe = subscribe(run);
			live.subscriptions++;
			return () => {
				live.subscriptions--;
				unsubscribe();
			};
		}
	};
}

export const imported = counted('imported');
