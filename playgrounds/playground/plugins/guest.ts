import { join } from 'node:path';
import { build, type Plugin as EsbuildPlugin } from 'esbuild';
import type { Plugin } from 'vite';
import { RUNTIME_MODULES } from '../src/compiler/runtime-modules.ts';
import type { Target } from '../src/compiler/types.ts';
import { root } from './paths.ts';
import { export_json, virtual_module } from './virtual.ts';

const folder = join(root, 'src/sandbox/guest');

/** `require` makes esbuild put off a module's evaluation until it is asked for. */
const runtime: EsbuildPlugin = {
	name: 'runtime',
	setup(build) {
		const entries = RUNTIME_MODULES.map((name) => `'${name}': () => require('${name}')`);

		build.onResolve({ filter: /^virtual:runtime$/ }, ({ path }) => ({ path, namespace: 'list' }));
		build.onLoad({ filter: /./, namespace: 'list' }, () => ({
			contents: `export default { ${entries.join(', ')} };`,
			resolveDir: root
		}));
	}
};

/**
 * The script that runs in the sandbox, with Svelte's runtime, as a string. The frame has no origin,
 * so it could fetch modules only from a server that sends CORS headers.
 */
export function guest(target: Target): Plugin {
	return virtual_module(`guest/${target}`, async () => {
		const { outputFiles } = await build({
			entryPoints: [join(folder, `${target}.ts`)],
			bundle: true,
			write: false,
			minify: true,
			format: 'iife',
			platform: 'neutral',
			mainFields: ['module', 'main'],
			conditions: target === 'client' ? ['browser', 'development'] : ['worker', 'production'],
			alias: { 'node:async_hooks': join(folder, 'async-hooks.ts') },
			plugins: [runtime]
		});

		return export_json(outputFiles[0].text);
	});
}
