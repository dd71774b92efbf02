import { createRequire } from 'node:module';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { buildSync } from 'esbuild';
import { launch_chromium } from 'harness/chromium';
import * as es_module from 'svelte/compiler';
import * as upstream from 'svelte-upstream/compiler';
import ts from 'typescript';
import { expect, test } from 'vitest';
import { read_suite } from '../helpers.js';
import { fork, read_files, stock } from '../runner/index.js';

const require = createRequire(import.meta.url);
const common_js = require('svelte/compiler');
const samples = read_suite('snapshot');

const exported = (module) =>
	Object.entries(module)
		.map(([name, value]) => `${name}: ${typeof value}`)
		.sort();

test('the compiler has every export of upstream, as ES module and as CommonJS', () => {
	expect(require.resolve('svelte/compiler')).toBe(join(fork.root, 'compiler/index.js'));

	for (const compiler of [es_module, common_js]) {
		expect(exported(compiler)).toEqual(expect.arrayContaining(exported(upstream)));
		expect(compiler.VERSION).toBe(upstream.VERSION);
	}
});

test('the ES module and CommonJS give the same results', async () => {
	async function use(
		{ analyze, compile, compileModule, migrate, parse, parseCss, preprocess, print },
		source
	) {
		return [
			analyze(source).references.map(({ start, binding }) => [start, binding?.kind]),
			compile(source, {}).js.code,
			compileModule('export const a = $state({});', {}).js.code,
			migrate(source).code,
			JSON.stringify(parseCss('p { order: 1 }')),
			(await preprocess(source, { markup: ({ content }) => ({ code: content.trim() }) })).code,
			print(parse(source, { modern: true })).code
		];
	}

	for (const { source } of samples)
		expect(await use(common_js, source)).toEqual(await use(es_module, source));
});

test('the compiler runs in a browser', async () => {
	const [bundle] = buildSync({
		stdin: { contents: `export * from 'svelte/compiler';`, resolveDir: fork.root },
		bundle: true,
		write: false,
		platform: 'browser',
		globalName: 'svelte'
	}).outputFiles;

	const browser = await launch_chromium();
	try {
		// CDNs serve the CommonJS build as a plain script, which upstream's supports.
		for (const script of [{ content: bundle.text }, { path: require.resolve('svelte/compiler') }]) {
			const page = await browser.newPage();
			await page.addScriptTag(script);

			for (const { source } of samples) {
				const code = await page.evaluate(
					(source) => window.svelte.compile(source, {}).js.code,
					source
				);
				expect(code).toBe(es_module.compile(source, {}).js.code);
			}
		}
	} finally {
		await browser.close();
	}
});

test('the runtime is byte for byte that of upstream', () => {
	const runtime = ({ root }) =>
		Object.fromEntries(
			Object.entries(read_files(join(root, 'src'))).filter(
				([path]) => !/^(compiler|upstream)\//.test(path)
			)
		);

	expect(Object.keys(runtime(stock))).toContain('internal/client/index.js');
	expect(runtime(fork)).toEqual(runtime(stock));
});

test('the package has the entry points of upstream', () => {
	expect(require('svelte/package.json').exports).toMatchObject(
		require('svelte-upstream/package.json').exports
	);
});

test('the public types know templates', () => {
	const program = ts.createProgram([fileURLToPath(new URL('types.ts', import.meta.url))], {
		strict: true,
		module: ts.ModuleKind.NodeNext,
		target: ts.ScriptTarget.ESNext,
		types: []
	});

	const ours = ({ file }) => !file?.fileName.includes('/node_modules/');
	const messages = ts
		.getPreEmitDiagnostics(program)
		.filter(ours)
		.map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, '\n'));
	expect(messages, messages.join('\n')).toEqual([]);
});
