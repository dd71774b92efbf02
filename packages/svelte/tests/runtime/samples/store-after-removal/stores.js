import { writable } from 'svelte/store';

export const votes = writable(1);
export const item = writable({ votes });
export const later = [];
