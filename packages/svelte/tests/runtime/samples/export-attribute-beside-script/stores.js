import { writable } from 'svelte/store';

export const count = writable(1);
