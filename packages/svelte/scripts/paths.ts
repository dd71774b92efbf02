import { createRequire } from 'node:module';
import { dirname } from 'node:path';
import { fileURLToPath } from 'node:url';

/** Our package. */
export const root = fileURLToPath(new URL('..', import.meta.url));

/** The pinned release of Svelte. */
export const upstream = dirname(
	createRequire(import.meta.url).resolve('svelte-upstream/package.json')
);
