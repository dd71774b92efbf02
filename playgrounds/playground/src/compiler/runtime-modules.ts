import manifest from 'svelte/package.json' with { type: 'json' };

const LEFT_OUT = ['./package.json', './compiler', './internal', './renderer'];

/** What a project may import from Svelte. */
export const RUNTIME_MODULES = Object.entries(manifest.exports)
	.filter(([path, entry]) => !LEFT_OUT.includes(path) && Object.hasOwn(Object(entry), 'default'))
	.map(([path]) => `svelte${path.slice(1)}`);
