import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { buildSync } from 'esbuild';

/** The runtime as the body of a function, so that it can be started anew without being parsed again. */
function bundle(root, generate, dev) {
	const modules = ['svelte', 'svelte/store', `svelte/internal/${generate}`];
	if (generate === 'server') modules.push('svelte/server');
	// Older releases of Svelte have no such module.
	else if (existsSync(join(root, 'src/internal/init-operations.js')))
		modules.push('svelte/internal/init-operations');

	const contents = `
		${modules.map((id, i) => `import * as module${i} from '${id}';`).join('\n')}
		export const modules = { ${modules.map((id, i) => `'${id}': module${i}`)} };
		export * as flags from './src/internal/flags/index.js';
		export { all_registered_events } from './src/internal/client/dom/elements/events.js';`;

	const [{ text }] = buildSync({
		stdin: { contents, resolveDir: root },
		bundle: true,
		write: false,
		globalName: 'runtime',
		external: ['node:*'],
		platform: generate === 'client' ? 'browser' : 'node',
		format: 'iife',
		// A function that is made from text cannot `import()`, so the loader gives it `require`.
		supported: { 'dynamic-import': false },
		conditions: [dev ? 'development' : 'production'],
		logLevel: 'error'
	}).outputFiles;
	return `'use strict'; ${text} return runtime;`;
}

async function open_package(root) {
	const bundles = new Map();
	return {
		compiler: await import(pathToFileURL(join(root, 'src/compiler/index.js')).href),
		runtime(generate, dev) {
			const key = `${generate} ${dev}`;
			if (!bundles.has(key)) bundles.set(key, bundle(root, generate, dev));
			return bundles.get(key);
		}
	};
}

/** Our package and stock Svelte, from this checkout or from the built one that `CHECKOUT` names. */
export async function open_checkout() {
	const { CHECKOUT, INIT_CWD = '.' } = process.env;
	const require = createRequire(
		CHECKOUT ? resolve(INIT_CWD, CHECKOUT, 'packages/svelte/package.json') : import.meta.url
	);
	const open = (name) => open_package(dirname(require.resolve(`${name}/package.json`)));
	return { fork: await open('svelte'), stock: await open('svelte-upstream') };
}
