import { writable } from 'svelte/store';

/** @type {import('svelte/store').Writable<any>} */
export const current = writable('bold');
