import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { svelte } from '@sveltejs/vite-plugin-svelte';
import { create_project, run_ok, write_files } from 'harness/project';
import { build, createServer } from 'vite';
import { describe, expect, onTestFinished, test } from 'vitest';
import templates from '../src/vite/index.ts';

const RENDER = `
	import { render } from 'svelte/server';
	export const text = render(Component).body.replace(/<!--.*?-->/g, '');`;

function configure(files, { options, plugins = [svelte({ configFile: false })] } = {}) {
	const { root, remove } = create_project({ 'package.json': '{ "type": "module" }', ...files });
	onTestFinished(remove);
	symlinkSync(
		fileURLToPath(new URL('../node_modules', import.meta.url)),
		join(root, 'node_modules'),
		'junction'
	);

	const cacheDir = join(root, 'cache');
	return {
		root,
		cacheDir,
		configFile: false,
		logLevel: 'silent',
		plugins: [templates(options), plugins]
	};
}

/** Runs a module that declares `Component`, and returns what that renders on the server. */
async function render(code, { name = 'a.js', files, ...settings } = {}) {
	const server = await createServer({
		...configure({ [name]: code + RENDER, ...files }, settings),
		server: { middlewareMode: true, ws: false, watch: null },
		optimizeDeps: { noDiscovery: true }
	});
	onTestFinished(() => server.close());
	return (await server.ssrLoadModule(`/${name}`)).text;
}

/** Calls the plugin alone. */
function transform(code, id = '/a.ts', options) {
	const [plugin] = templates(options);
	plugin.configResolved({ plugins: [{ name: 'vite-plugin-svelte', api: { options: {} } }] });
	return plugin.transform.call({ environment: { config: {}, logger: console } }, code, id);
}

describe('errors', () => {
	// `§` marks the place that the error must name.
	test.each([
		['value_misplaced', 'svelte`<!-- §${1} -->`'],
		['value_misplaced', 'svelte`<p §${1}></p>`'],
		['value_misplaced', 'svelte`<p data-§${1}="a"></p>`'],
		['value_misplaced', 'svelte`<p {§${1}}></p>`'],
		['value_misplaced', 'svelte`<h§${1} />`'],
		['value_misplaced', 'svelte`<p></p><style>p { color: §${1} }</style>`'],
		['value_misplaced', 'svelte`<div><script>§${1}</script></div>`'],
		['value_misplaced', 'svelte`<script>const a = "§${1}";</script>`'],
		['value_misplaced', 'svelte`<script>const §${1} = 1;</script>`'],
		['value_misplaced', 'svelte`<script>import a from §${1};</script>`'],
		['value_misplaced', 'svelte`{a.§${1}}`'],
		['value_misplaced', 'svelte`{#§${1}}`'],
		['value_assigned', 'svelte`<input bind:value=§${1} />`'],
		['value_assigned', 'svelte`{() => §${1}++}`'],
		['constant_assignment', 'const a = 1; svelte`<input bind:value={§a} />`'],
		['await_outside_async', '() => svelte`<script module>§await 1;</script>`'],
		['invalid_escape', "import tag from 'svelte-template-testing'; tag`§\\unit`"],
		['element_invalid_closing_tag', 'svelte`${\n1\n}\\`é😀\n\t§</p>`'],
		['each_key_without_as', 'let a; svelte`{a++}\n{#each a, i (§a)}{/each}`'],
		['js_parse_error', '/* svelte:definitions\nconst a = §;\n*/ svelte``']
	])('%s in %j', async (code, marked) => {
		const before = marked.slice(0, marked.indexOf('§')).split('\n');
		const loc = { file: '/a.ts', line: before.length + 1, column: before.at(-1).length };
		const source = `// A first line\n${marked.replace('§', '')}`;

		for (const variant of [source, `\uFEFF${source.replaceAll('\n', '\r\n')}`]) {
			await expect(transform(variant)).rejects.toMatchObject({ code, loc });
		}
	});

	test('an unclosed fence', async () => {
		const result = transform('// shared\nsvelte``', '/a.js', {
			fenceStart: '// shared',
			fenceEnd: '// end'
		});
		await expect(result).rejects.toThrow(
			'/a.js:1:1 This fence is never closed. End it with `// end`'
		);
	});

	test('a failing preprocessor', async () => {
		const preprocess = { markup: () => Promise.reject(new Error('no')) };
		const result = render('\nconst Component = svelte``;', {
			plugins: [svelte({ configFile: false, preprocess })]
		});
		await expect(result).rejects.toThrow('a.js:2:19 A preprocessor failed on this template: no');
	});

	test.each([{ tags: 'svelte' }, { fenceStart: 'shared' }, { fenceEnd: '' }])(
		'the options %j',
		(options) => {
			expect(() => templates(options)).toThrow(`\`${Object.keys(options)}\` must`);
		}
	);
});

test.each([
	['another library’s tag', "import { html } from 'lit'; html`<p>`", '/a.js'],
	['a local tag', 'function f(svelte) { return svelte`<p>`; }', '/a.js'],
	['a hoisted tag', 'html`<p>`; { var html; }', '/a.js'],
	['a method', 'a.html`<p>`; myhtml`<p>`', '/a.js'],
	['comments and strings', '// html`<p>`\n"svelte`<p>`"', '/a.js'],
	['syntax that is not JavaScript', 'html`<p>` |> what', '/a.js'],
	['dependencies', 'html`<p>`', '/node_modules/a/a.js'],
	['raw imports', 'html`<p>`', '/a.js?raw'],
	['other files', 'html`<p>`', '/a.md']
])('leaves %s alone', async (_, code, id) => {
	expect(await transform(code, id)).toBeUndefined();
});

test.each(['a.mjs', 'a.jsx', 'a.mts', 'a.tsx', 'a.svelte.js'])('compiles %s', async (name) => {
	expect(await render('const n = 1\nsvelte`first`\nconst Component = svelte`{n}`', { name })).toBe(
		'1'
	);
});

test('compiles a tag that is declared as a global', async () => {
	const code = 'declare const svelte: any; enum A { B = 2 } const Component = svelte`{A.B}`;';
	expect(await render(code, { name: 'a.ts' })).toBe('2');
});

test.each([
	['an assertion', 'let n = 1;', '<script lang="ts">(n as unknown as number) = 2;</script>{n}'],
	[
		'a default',
		'let n = 1;',
		'<script>const f = (a = n++) => { let n; return a; }; f();</script>{n}'
	],
	[
		'a class',
		'let n = 1;',
		'<script lang="ts">interface I {} class A implements I { m(): void; m() { n++; } } new A().m();</script>{n}'
	],
	['a type of its name', 'let n = 1;', '<script lang="ts">type n = 1; n++;</script>{n}'],
	['a `$:` of its name', 'const n = 1;', '<script>$: [n] = [2];</script>{n}'],
	['an index of its name', 'const n = 1;', '{#each [0, 0, 0] as _, n}{n > 1 ? n : ""}{/each}'],
	['an enum in a fence', '/* svelte:definitions\nenum E { A = 2 }\n*/', '{E.A}']
])('finds the right variable in %s', async (_, before, markup) => {
	expect(await render(`${before} const Component = svelte\`${markup}\`;`, { name: 'a.ts' })).toBe(
		'2'
	);
});

test('gives the same result with a byte order mark and CRLF', async () => {
	const code = "const é = '😀';\nconst Component = svelte`<pre>{é}\n{\\`\n\\`.length}</pre>`;";
	expect(await render(`\uFEFF${code.replaceAll('\n', '\r\n')}`)).toBe('<pre>😀\n1</pre>');
});

test('takes other tags and fences', async () => {
	const options = { tags: ['view'], fenceStart: '// shared', fenceEnd: '// end' };
	const code = `
		// shared
		const a = 1;
		const Inner = view\`{a}\`;
		// end
		globalThis.a ?? (() => html\`</p>\`);
		const Component = view\`<Inner />\${a}\`;`;
	expect(await render(code, { options })).toBe('11');
});

test('follows dynamicCompileOptions and onwarn', async () => {
	const warnings = [];
	const plugins = svelte({
		configFile: false,
		dynamicCompileOptions: ({ filename }) => ({ preserveWhitespace: filename.endsWith('a.js') }),
		onwarn: ({ code, start }) => warnings.push([code, start.line, start.column])
	});
	expect(await render('\nconst Component = svelte` <img>  a`;', { plugins })).toBe(' <img/>  a');
	expect(warnings).toEqual([['a11y_missing_attribute', 2, 26]]);
});

test('reads svelte.config.js without vite-plugin-svelte', async () => {
	const files = {
		'svelte.config.js': "export default { preprocess: { markup: () => ({ code: 'set' }) } };"
	};
	expect(await render('const Component = svelte`unset`;', { files, plugins: [] })).toBe('set');
});

test('leaves nothing of this package in a production build', async () => {
	const config = configure({});
	write_files(config.root, {
		'a.ts': `import { svelte, type InlineSnippet } from 'svelte-template-testing';
			const Component: InlineSnippet = svelte\`<p>\${1}</p>\`; ${RENDER} console.log(text);`
	});
	await build({ ...config, build: { ssr: 'a.ts' } });
	expect((await run_ok(process.execPath, ['dist/a.js'], config.root)).stdout).toBe('<p>1</p>\n');
});
