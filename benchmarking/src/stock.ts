// Upstream's types declare `svelte/compiler` by name, so they must not be loaded beside ours.
const specifier = 'svelte-upstream/compiler';

/** The compiler of the pinned Svelte release. */
export const stock = (await import(specifier)) as typeof import('svelte/compiler');
