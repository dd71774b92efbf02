import { writable } from 'svelte/store';

export const text = writable('a');
export const user = writable({ age: 1 });
export const rows = writable([{ name: 'x' }]);
