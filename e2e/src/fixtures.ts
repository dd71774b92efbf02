import { cpSync, mkdtempSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { run_ok, write_files } from 'harness/project';
import { inject } from 'vitest';
import { start_server, type Server } from './server.ts';

export const vite = join(inject('sandbox'), 'node_modules/vite/bin/vite.js');

/** The plugin's options for the two ways to deliver CSS. */
export const CSS_MODES = [
	{ css: 'external', options: {} },
	{ css: 'injected', options: { emitCss: false, compilerOptions: { css: 'injected' } } }
];

const MAIN = `
import { mount } from 'svelte';
import App from './App.svelte';
mount(App, { target: document.body });`;

/** Makes a Vite app of `fixtures/<name>`, with these options for the Svelte plugin. */
export function create_app(name: string, options: object = {}): string {
	const root = mkdtempSync(join(inject('sandbox'), `${name}-`));

	write_files(root, {
		// Gives the app a cache of its own.
		'package.json': '{ "type": "module" }',
		'main.js': MAIN,
		'index.html': `<!doctype html>
			<link rel="icon" href="data:," />
			<script type="module">import './main.js'; document.body.dataset.ready = '';</script>`,
		'vite.config.js': `
			import { svelte } from '@sveltejs/vite-plugin-svelte';
			const server = { port: Number(process.env.PORT), strictPort: true };
			const plugin = svelte({ configFile: false, ...${JSON.stringify(options)} });
			export default { plugins: [plugin], server, preview: server };`
	});
	cpSync(fileURLToPath(new URL(`../fixtures/${name}`, import.meta.url)), root, { recursive: true });
	return root;
}

/** Serves a production build. The build must raise no warning of the compiler. */
export async function serve_build(root: string): Promise<Server> {
	const { stdout, stderr } = await run_ok(process.execPath, [vite, 'build'], root);
	if ((stdout + stderr).includes('https://svelte.dev/e/')) throw new Error(stdout + stderr);
	return start_server([vite, 'preview'], root);
}

/** Replaces texts in a file and saves it once, as an editor does. */
export function edit(path: string, changes: Record<string, string>): void {
	let text = readFileSync(path, 'utf8');
	for (const [from, to] of Object.entries(changes)) {
		if (!text.includes(from)) throw new Error(`${path} does not hold ${from}`);
		text = text.replace(from, () => to);
	}
	writeFileSync(path, text);
}
