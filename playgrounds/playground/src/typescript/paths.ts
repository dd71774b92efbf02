/** The declarations of the helpers that converted code calls. */
export const SHIMS = [
	'/node_modules/svelte2tsx/svelte-shims-v4.d.ts',
	'/node_modules/svelte2tsx/svelte-native-jsx.d.ts',
	'/node_modules/svelte/svelte-html.d.ts'
];

/** Where the project's files are. */
export const SOURCES = '/src/';
