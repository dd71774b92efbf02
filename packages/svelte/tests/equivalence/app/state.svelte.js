import { writable } from 'svelte/store';

// Programs in runes mode use the object, and those in legacy mode the stores.
export const shared = $state({ x: 'ex', y: 'why', list: ['p', 'q'] });

export const x = writable(shared.x);
export const y = writable(shared.y);
export const list = writable([...shared.list]);

export function set(key, value) {
	shared[key] = value;
	({ x, y, list })[key].set(value);
}
