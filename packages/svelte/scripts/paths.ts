import { existsSync, realpathSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

/** Our package. */
export const root = fileURLToPath(new URL('..', import.meta.url));

/** The pinned release of Svelte. */
export const upstream = dirname(
	createRequire(import.meta.url).resolve('svelte-upstream/package.json')
);

/** A dependency of the pinned release, which pnpm links beside it. */
export function library(name: string): string {
	const link = join(upstream, '..', name);
	return existsSync(link) ? realpathSync(link) : link;
}
