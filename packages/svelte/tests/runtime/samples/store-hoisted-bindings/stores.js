import { writable } from 'svelte/store';

export const picked = writable([]);
export const sizes = writable([]);
export const text = writable('a');
