import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { build } from 'esbuild';
import { fork } from '../runner/svelte.js';

/** The app on the compiler and runtime of `svelte`. Only the files with actions go through ours. */
export async function bundle(entry, { svelte, dev }) {
	function setup({ onLoad, onResolve, resolve }) {
		onLoad({ filter: /\.svelte$/ }, ({ path }) => {
			const { compile } = (basename(path) === 'App.svelte' ? svelte : fork).compiler;
			const options = { filename: path, css: 'injected', dev };
			return { contents: compile(readFileSync(path, 'utf8'), options).js.code };
		});

		onLoad({ filter: /\.svelte\.js$/ }, ({ path }) => {
			const { js } = svelte.compiler.compileModule(readFileSync(path, 'utf8'), {
				filename: path,
				dev
			});
			return { contents: js.code };
		});

		onResolve({ filter: /^svelte(\/|$)/ }, ({ path, kind, pluginData }) => {
			if (pluginData) return;
			return resolve(path, { kind, resolveDir: svelte.root, pluginData: true });
		});
	}

	const { outputFiles, metafile } = await build({
		entryPoints: [entry],
		bundle: true,
		write: false,
		metafile: true,
		conditions: [dev ? 'development' : 'production'],
		plugins: [{ name: 'svelte', setup }]
	});
	return { code: outputFiles[0].text, inputs: Object.keys(metafile.inputs) };
}
