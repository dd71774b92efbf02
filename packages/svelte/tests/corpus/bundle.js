import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'esbuild';
import { elements_to_templates } from './elements.js';
import { folder_of } from './libraries.js';
import { can_isolate, isolate } from './move.js';
import { pages } from './pages.js';

function page_source({ library, folder, imports, markup }) {
	const from = JSON.stringify(join(folder_of(library), folder, 'index.js'));
	return `<script>import { ${imports} } from ${from};</script>${markup}`;
}

/**
 * A script that sets `app` to `{ pages, svelte }`. With the form `isolated`, each library file that can
 * be a template is one. With `elements`, each of its elements is. Resolves to the script, the number
 * of these templates in it, and how many of them are expanded.
 */
export async function bundle(svelte, generate, form) {
	const templates = [];

	function compile(source, filename) {
		const { js, metadata } = svelte.compiler.compile(source, { generate, filename });
		templates.push(...(metadata.templates ?? []));
		return js.code;
	}

	function load({ path, suffix }) {
		const source = readFileSync(path, 'utf8');
		if (path.endsWith('.js')) return svelte.compiler.compileModule(source, { generate }).js.code;
		if (form === 'elements') return compile(elements_to_templates(source), path);
		if (form === 'files' || !can_isolate(source)) return compile(source, path);
		if (!suffix) return `export { Isolated as default } from ${JSON.stringify(`${path}?host`)};`;

		return compile(isolate(source), path);
	}

	const plugin = {
		name: 'svelte',
		setup({ onResolve, onLoad, resolve }) {
			// Only from its own root does the name `svelte` mean the package under test.
			onResolve({ filter: /^svelte($|\/)/ }, ({ path, kind, resolveDir }) =>
				resolveDir === svelte.root ? null : resolve(path, { kind, resolveDir: svelte.root })
			);
			onResolve({ filter: /^page:/ }, ({ path }) => ({ path: path.slice(5), namespace: 'page' }));
			onLoad({ filter: /./, namespace: 'page' }, ({ path }) => ({
				contents: compile(page_source(pages[path]), `Page${path}.svelte`),
				resolveDir: svelte.root
			}));
			onLoad({ filter: /\.svelte(\.js)?$/ }, (file) => ({ contents: load(file) }));
		}
	};

	const { outputFiles } = await build({
		stdin: {
			contents: `
				${pages.map((_, i) => `import Page${i} from 'page:${i}';`).join('\n')}
				export const pages = [${pages.map((_, i) => `Page${i}`)}];
				export * as svelte from '${generate === 'server' ? 'svelte/server' : 'svelte'}';`,
			resolveDir: svelte.root
		},
		bundle: true,
		write: false,
		globalName: 'app',
		platform: generate === 'server' ? 'node' : 'browser',
		format: 'iife',
		conditions: ['svelte', 'production'],
		plugins: [plugin],
		logLevel: 'error'
	});
	const expanded = templates.filter((template) => template.expanded > 0).length;
	return { script: outputFiles[0].text, templates: templates.length, expanded };
}
