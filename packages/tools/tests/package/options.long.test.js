import { chmodSync, mkdirSync, rmSync, statSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { run_ok, write_files } from 'harness/project';
import { compile } from 'svelte-upstream/compiler';
import { describe, expect, test } from 'vitest';
import { here, tsconfig } from '../check/project.js';
import { file } from '../rewrite/support.js';
import { HOST, library } from './library.js';

const ACTION = '<script context="action"></script>\n<target title="a" />\n';

test('a library with no templates comes out as from svelte-package', async () => {
	const { root, read, build } = library(
		{
			'index.ts': "export * from '$lib/a/make.js';\nexport { default } from '$ui/Card.svelte';\n",
			'a/make.ts': "import { Far } from '../../far.js';\nexport const make = () => new Far();\n",
			'a/hand.js': 'export const hand = 1;\n',
			'a/hand.d.ts': 'export const hand: 1;\n',
			'ui/Card.svelte': '<script lang="ts">let { a }: { a: 1 } = $props();</script>\r\n{a}é',
			'ui/Card.test.ts': 'export const excluded = 1;\n',
			'.hidden': 'x'
		},
		{
			'src/far.ts': 'export class Far {}\n',
			'svelte.config.js': "export default { kit: { alias: { $ui: 'src/lib/ui' } } };",
			'tsconfig.json': tsconfig(
				{ declarationMap: true, paths: { '$lib/*': ['./src/lib/*'], '$ui/*': ['./src/lib/ui/*'] } },
				{ exclude: ['src/**/*.test.ts'] }
			)
		}
	);
	const official = here('node_modules/@sveltejs/package/svelte-package.js');
	await run_ok(process.execPath, [official, '-o', 'official'], root);

	expect(await build()).toBe('');
	expect(Object.keys(read())).toContain('a/make.d.ts.map');
	expect(read()).toEqual(read('official'));
});

test('types survive a preprocessor that strips TypeScript', async () => {
	const { read, build } = library(
		{
			'List.svelte': file`
				<script lang="ts">
					let { size }: { size: number } = $props();
				</script>
				<svelte:template name="Row">{size}</svelte:template>
				<Row />
			`
		},
		{
			'svelte.config.js': file`
				import ts from 'typescript';

				const compilerOptions = { target: 'esnext', verbatimModuleSyntax: true };
				const script = ({ content }) => ({
					code: ts.transpileModule(content, { compilerOptions }).outputText,
					attributes: {}
				});
				export default { preprocess: { script } };
			`
		}
	);
	await build();

	expect(read()['List.svelte']).not.toContain('number');
	expect(read()['List.svelte.d.ts']).toContain('size: number');
});

test('ejects what a preprocessor has made of another extension', async () => {
	const { read, build } = library(
		{ 'Post.md': 'DEFINE Row\n<Row />\n', 'Row.md': 'taken' },
		{
			'svelte.config.js': file`
				const markup = ({ content }) => ({
					code: content.replace('DEFINE Row', '<svelte:template name="Row">a</svelte:template>')
				});
				export default { extensions: ['.svelte', '.md'], preprocess: { markup } };
			`
		}
	);
	await build('--no-types');

	expect(Object.keys(read())).toEqual(['Post.svelte', 'PostMdRow.svelte', 'Row.svelte']);
	expect(read()['Row.svelte']).toBe('taken');
});

test('each ejected file keeps its mode in an app that lacks the runes option', async () => {
	const { read, build } = library(
		{
			'Host.svelte': '<svelte:template name="Row">{let n = $state(0)}{n}</svelte:template><Row />'
		},
		{ 'svelte.config.js': 'export default { compilerOptions: { runes: true } };' }
	);
	await build('--types=false');

	const modes = Object.values(read()).map((text) => compile(text, {}).metadata.runes);
	expect(modes).toEqual([true, true]);
});

test('takes --input, --output, --preserve-output and --tsconfig', async () => {
	const { root, read, build } = library(
		{},
		{
			'ui/Host.svelte': HOST,
			'ui/a.ts': '// A comment\nexport const a = 1;\n',
			'ui/run.sh': '',
			'out/kept.txt': 'kept',
			'tsconfig.build.json': tsconfig({ removeComments: true })
		}
	);
	chmodSync(join(root, 'ui/run.sh'), 0o755);
	await build(...'-i ui -o out -p -t false --tsconfig tsconfig.build.json'.split(' '));

	const out = read('out');
	expect(Object.keys(out)).toEqual(['Host.svelte', 'Row.svelte', 'a.js', 'kept.txt', 'run.sh']);
	expect(out['a.js']).toBe('export const a = 1;\n');
	expect(statSync(join(root, 'out/run.sh')).mode & 0o777).toBe(0o755);
});

test('replaces links and folders in the output, and writes through none', async () => {
	const { root, read, build } = library(
		{ 'Host.svelte': HOST, 'ui/Card.svelte': HOST, LICENSE: 'MIT' },
		{ 'dist/LICENSE/old.txt': '' }
	);
	symlinkSync('../src/lib/Host.svelte', join(root, 'dist/Host.svelte'));
	symlinkSync('../src/lib/ui', join(root, 'dist/ui'));
	const source = read('src');
	await build('--no-types');

	expect(read('src')).toEqual(source);
	expect(Object.keys(read()).join(' ')).toBe(
		'Host.svelte LICENSE Row.svelte ui/Card.svelte ui/Row.svelte'
	);
});

describe('refuses', () => {
	test.each([
		['-o .', '.: this overlaps your source'],
		['-o src', 'src: this overlaps your source'],
		['-o src/lib/out', 'src/lib/out: this overlaps your source'],
		['-o link', 'link: this overlaps your source'],
		['-i nope', 'nope: there is no such folder'],
		['--tsconfig nope.json', 'nope.json: there is no such file'],
		['--nope', "Unknown option '--nope'"]
	])('%s', async (args, message) => {
		const { root, read, cli } = library({ 'Host.svelte': HOST });
		symlinkSync('src/lib', join(root, 'link'));

		const { status, stderr } = await cli(...args.split(' '));
		expect([status, stderr.slice(0, message.length)]).toEqual([1, message]);
		expect(read('src')).toEqual({ 'lib/Host.svelte': HOST });
	});

	test.each([
		['throw new Error("oops");', 'svelte.config.js: this cannot be loaded: oops'],
		[
			'export default { preprocess: { markup() { throw new Error("oops"); } } };',
			'src/lib/Host.svelte: a preprocessor failed: oops'
		]
	])('the configuration %s', async (config, message) => {
		const { cli } = library({ 'Host.svelte': HOST }, { 'svelte.config.js': config });
		expect(await cli()).toMatchObject({ status: 1, stderr: `${message}\nNothing was written.\n` });
	});

	test('a package.json that is not JSON', async () => {
		const { cli } = library({ 'Host.svelte': HOST }, { 'package.json': '{ "type": "module", }' });
		expect((await cli()).stderr).toMatch(/^package.json: this is not JSON/);
	});

	test('a project without @sveltejs/package', async () => {
		const { root, cli } = library({ 'Host.svelte': HOST });
		rmSync(join(root, 'node_modules/@sveltejs'), { recursive: true });
		expect((await cli()).stderr).toMatch(/^package.json: @sveltejs\/package is not installed/);
	});

	test("exports that name an action's old file", async () => {
		const exports = { './press': { svelte: './dist/press.svelte' } };
		const { read, cli } = library({ 'press.svelte': ACTION }, {}, { exports });

		expect((await cli()).stderr).toMatch(
			/^package.json: .* as \.\/dist\/press\.svelte\.js\. Write/
		);
		expect(read()).toEqual({});
	});
});

test('warns where a pattern in exports matched an action, and reads a range from a catalog', async () => {
	const { build } = library(
		{ 'press.svelte': ACTION },
		{ 'pnpm-workspace.yaml': 'catalogs:\n  peers:\n    svelte: ^5.1.0\n' },
		{
			exports: { './*.svelte': { svelte: './dist/*.svelte' } },
			peerDependencies: { svelte: 'catalog:peers' }
		}
	);
	const warnings = await build('--no-types');

	expect(warnings).toContain('src/lib/press.svelte is an action, and so is published as');
	expect(warnings).toContain('peerDependencies allows ^5.1.0');
});

test("warns where a glob would match a template's file", async () => {
	const { build } = library({
		'index.js': "export const icons = import.meta.glob('./icons/*.svelte');",
		'icons/Star.svelte': HOST,
		'Other.svelte': HOST
	});
	expect(await build('--no-types')).toBe(
		'Warning: In the package, the `import.meta.glob` of index.js may match icons/Row.svelte too\n'
	);
});

test('passes on what eject warns of', async () => {
	const host = '<svelte:template name="Row" let:votes>{$votes}</svelte:template><Row />';
	const { build } = library({ 'Host.svelte': host });
	expect(await build('--no-types')).toMatch(/^Warning: These files now subscribe.*: Row.svelte\n$/);
});

test('exits though the configuration has started a timer', async () => {
	const config = 'setInterval(() => {}, 1000); export default {};';
	const { read, build } = library({ 'Host.svelte': HOST }, { 'svelte.config.js': config });
	await build('--no-types');
	expect(read()).toHaveProperty(['Row.svelte']);
});

test('--watch follows edits, outlives a refusal, and rewrites only what has changed', async () => {
	const { root, read, watch } = library({
		'Host.svelte': file`
			<script lang="ts">
				import { make } from './make.js';
				let value = make();
			</script>
			<svelte:template name="Row">{value}</svelte:template>
			<Row />
		`,
		'make.ts': 'export const make = () => 1;'
	});
	mkdirSync(join(root, 'dist'));
	const edit = (files) => () => write_files(join(root, 'src/lib'), files);
	const inode = () => statSync(join(root, 'dist/Host.svelte')).ino;

	const after = await watch('--preserve-output');
	expect(read()['Row.svelte.d.ts']).toContain('value: number');
	const first = inode();

	await after(edit({ 'make.ts': "export const make = () => 'a';" }));
	expect(read()['Row.svelte.d.ts']).toContain('value: string');
	expect(inode()).toBe(first);

	const before = read();
	const printed = await after(edit({ 'Host.svelte': '<svelte:template name="Row">' }));
	expect(printed()).toMatch(/^src\/lib\/Host.svelte:1:\d+: /m);
	expect(read()).toEqual(before);

	await after(edit({ 'Host.svelte': HOST.replaceAll('Row', 'Cell') }));
	expect(Object.keys(read()).filter((name) => name.endsWith('.svelte'))).toEqual([
		'Cell.svelte',
		'Host.svelte'
	]);
});
