// `--incremental` keeps converted files and diagnostics by the content of their source. Those of
// stock svelte-check leave templates out, so the two commands must not read each other's.
import { createHash } from 'node:crypto';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import manifest from '../../package.json' with { type: 'json' };
import { wrap } from '../typecheck/official.ts';

interface Context {
	compilerWarnings?: Record<string, string>;
}

interface DiagnosticsCache {
	get(file: string, context: Context): object[] | undefined;
	set(file: string, context: Context, diagnostics: object[]): void;
}

export interface Caches {
	getCacheDir(workspace: string, options?: object): string;
	createDiagnosticsCache(workspace: string, backend?: string): DiagnosticsCache;
}

/** Changes with the code that fills the caches. The bundler names this file by its content. */
function cache_name(): string {
	const { version } = createRequire(import.meta.url)('svelte/package.json');
	const makers = [manifest.version, import.meta.url.split('/').at(-1), version];
	return `templates-${createHash('sha256').update(makers.join()).digest('hex').slice(0, 8)}`;
}

export function separate_caches(caches: Caches): void {
	const name = cache_name();
	wrap(caches, 'getCacheDir', (folder_of, ...args) => join(folder_of(...args), name));

	// Diagnostics stay in the official file, under a key that is made from their context.
	const own = (context: Context): Context => ({
		...context,
		compilerWarnings: { ...context.compilerWarnings, [name]: 'ignore' }
	});
	wrap(caches, 'createDiagnosticsCache', (create, ...args) => {
		const cache = create(...args);
		wrap(cache, 'get', (get, file, context) => get(file, own(context)));
		wrap(cache, 'set', (set, file, context, found) => set(file, own(context), found));
		return cache;
	});
}
