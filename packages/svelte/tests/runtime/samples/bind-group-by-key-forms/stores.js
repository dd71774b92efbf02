import { writable } from 'svelte/store';

export const answers = writable({ one: { picked: [] }, two: { picked: [] }, length: [] });
