import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import type { Plugin } from 'vite';
import { normalizePath } from 'vite';
import { SHIMS } from '../src/typescript/paths.ts';
import { root } from './paths.ts';
import { export_json, virtual_module } from './virtual.ts';

const require = createRequire(import.meta.url);
const from_tools = createRequire(require.resolve('svelte-template-tools/package.json'));

/** The tools pin its version. */
export const SVELTE2TSX = {
	find: /^svelte2tsx$/,
	replacement: from_tools.resolve('svelte2tsx/index.mjs')
};

/** The declarations that every project is checked against, by their paths in the worker. */
export function read_declarations(): Record<string, string> {
	const ts: typeof import('typescript') = require('typescript');
	const files: Record<string, string> = {};

	const libraries = new Set(['esnext.full']);
	for (const library of libraries) {
		const text = readFileSync(require.resolve(`typescript/lib/lib.${library}.d.ts`), 'utf8');
		files[`/lib.${library}.d.ts`] = text;
		for (const { fileName } of ts.preProcessFile(text, false).libReferenceDirectives)
			libraries.add(fileName);
	}

	const svelte = ['package.json', 'elements.d.ts', 'types/index.d.ts'];
	for (const path of [...SHIMS, ...svelte.map((name) => `/node_modules/svelte/${name}`)]) {
		const [, , name, ...rest] = path.split('/');
		files[path] = readFileSync(
			join(from_tools.resolve(`${name}/package.json`), '..', ...rest),
			'utf8'
		);
	}

	return files;
}

/** Lets a worker use the conversion of `svelte-template check`. */
export function typescript(): Plugin[] {
	const node_only = normalizePath(join(root, '../../packages/tools/src/typecheck/dependencies.ts'));

	return [
		virtual_module('declarations', () => export_json(read_declarations())),
		{
			name: 'checker-in-the-browser',
			enforce: 'pre',
			config: () => ({
				resolve: {
					alias: [{ find: /^(node:)?path$/, replacement: 'pathe' }, SVELTE2TSX],
					dedupe: ['pathe', 'typescript']
				},
				optimizeDeps: { include: ['svelte2tsx', 'typescript'] }
			}),
			resolveId: {
				filter: { id: /\/dependencies\.ts$/ },
				async handler(id, importer) {
					const found = await this.resolve(id, importer);
					return found?.id === node_only ? join(root, 'src/typescript/dependencies.ts') : found;
				}
			}
		}
	];
}
