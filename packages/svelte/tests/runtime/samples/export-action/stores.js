import { writable } from 'svelte/store';

/** A store that knows how many subscribers it has. */
export function counted(value) {
	const { subscribe, set } = writable(value);

	const store = {
		set,
		subscribers: 0,
		subscribe(run) {
			const unsubscribe = subscribe(run);
			store.subscribers++;
			return () => {
				store.subscribers--;
				unsubscribe();
			};
		}
	};
	return store;
}

export const unit = counted('votes');
export const first = counted(1);
export const second = counted(10);
export const current = writable(first);
