import { MediaQuery } from 'svelte/reactivity';
import { with_storage } from './project/draft-store.ts';

export type Scheme = 'light' | 'dark';

const KEY = 'svelte-template-playground/theme';

const prefers_dark = new MediaQuery('prefers-color-scheme: dark');
let choice = $state(with_storage((storage) => storage.getItem(KEY)));

export const theme = {
	get scheme(): Scheme {
		if (choice === 'light' || choice === 'dark') return choice;
		return prefers_dark.current ? 'dark' : 'light';
	},

	toggle(): void {
		const next = theme.scheme === 'dark' ? 'light' : 'dark';
		choice = next;
		with_storage((storage) => storage.setItem(KEY, next));
	}
};
