import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { Script } from 'node:vm';
import { buildSync } from 'esbuild';

const require = createRequire(import.meta.url);

/** A `svelte` package: its compiler, and its runtime as scripts that can be evaluated many times. */
function open(name) {
	const root = dirname(require.resolve(`${name}/package.json`));
	const runtimes = new Map();

	function get_runtime(generate, dev) {
		const key = `${generate}${dev ? '-dev' : ''}`;
		if (!runtimes.has(key)) {
			const source = `(function (module, require, console) {${bundle(root, generate, dev)}\n})`;
			runtimes.set(key, { source, script: new Script(source, { filename: `${name}-${key}.js` }) });
		}
		return runtimes.get(key);
	}

	return {
		root,
		get compiler() {
			return require(join(root, 'src/compiler/index.js'));
		},
		runtime: (generate, dev) => get_runtime(generate, dev).script,
		runtime_source: (generate, dev) => get_runtime(generate, dev).source
	};
}

/** Each entry point is a thunk, because importing a flag switches it on for good. */
function bundle(root, generate, dev) {
	const entries = Object.entries(require(join(root, 'package.json')).exports)
		.filter(([path, targets]) => path !== './compiler' && targets.default)
		.map(([path]) => JSON.stringify(`svelte${path.slice(1)}`))
		.map((id) => `${id}: () => require(${id})`);

	return buildSync({
		stdin: { contents: `module.exports = { ${entries.join(', ')} };`, resolveDir: root },
		bundle: true,
		write: false,
		format: 'cjs',
		platform: 'neutral',
		external: ['node:*'],
		conditions: [dev ? 'development' : 'production', generate === 'client' ? 'browser' : 'node'],
		supported: { 'dynamic-import': false },
		logLevel: 'error'
	}).outputFiles[0].text;
}

export const fork = open('svelte');
export const stock = open('svelte-upstream');
