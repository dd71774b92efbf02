import { writable } from 'svelte/store';

export default {
	mode: 'runes',
	props: { store: writable({ name: 'Ada' }) },
	test({ texts, type }) {
		type('input', 'Bo');
		texts('p', ['Bo']);
	}
};
