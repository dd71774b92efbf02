import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { fork } from '../runner/svelte.js';

const MAIN = `
	import { flushSync, mount } from 'svelte';
	import App from './App.svelte';
	import { everything } from './actions.svelte';

	mount(App, { target: document.body });
	Object.assign(window, { everything, flushSync });`;

/** The app on the compiler and runtime of `svelte`. Only the files with actions go through ours. */
export async function bundle(svelte, dev) {
	function setup({ onLoad, onResolve, resolve }) {
		onLoad({ filter: /\.svelte$/ }, ({ path }) => {
			const { compile } = (basename(path) === 'App.svelte' ? svelte : fork).compiler;
			const options = { filename: path, css: 'injected', dev };
			return { contents: compile(readFileSync(path, 'utf8'), options).js.code };
		});

		onResolve({ filter: /^svelte(\/|$)/ }, ({ path, kind, pluginData }) => {
			if (pluginData) return;
			return resolve(path, { kind, resolveDir: svelte.root, pluginData: true });
		});
	}

	const { outputFiles, metafile } = await build({
		stdin: { contents: MAIN, resolveDir: fileURLToPath(new URL('fixtures', import.meta.url)) },
		bundle: true,
		write: false,
		metafile: true,
		conditions: [dev ? 'development' : 'production'],
		plugins: [{ name: 'svelte', setup }]
	});
	return { code: outputFiles[0].text, inputs: Object.keys(metafile.inputs) };
}
