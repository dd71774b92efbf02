// What the commands read from a project's configuration. Those that need Vite are in apps.long.test.js.
import { expect, test } from 'vitest';
import { HOST, project } from './project.js';

const config = (options) => ({ 'svelte.config.mjs': `export default ${options};` });
const WRITES = `<script>let n = 0;</script>${HOST}<button on:click={() => n++}>{n}</button>`;
const STORE = `<script>import { s } from './s.js';</script>${HOST}{$s}`;

test('follows `dynamicCompileOptions`', async () => {
	const options = '{ vitePlugin: { dynamicCompileOptions: async () => ({ runes: true }) } }';
	const { cli, read } = project({ ...config(options), 'a.svelte': STORE });
	await cli('eject', '.');
	expect(read()['Row.svelte']).toContain('let { n } = $props();');
});

test('a new file states its mode if the project would give it another', async () => {
	const options =
		"{ compilerOptions: { runes: ({ filename }) => !filename.endsWith('old.svelte') } }";
	const { cli, read } = project({ ...config(options), 'old.svelte': WRITES });
	await cli('eject', '.');
	expect(read()['Row.svelte']).toMatch(/^<svelte:options runes={false} \/>.*export let n/s);
});

test('warns that white space is content under `preserveWhitespace`', async () => {
	const options = '{ compilerOptions: { preserveWhitespace: true } }';
	const { cli } = project({ ...config(options), 'a.svelte': HOST });
	expect((await cli('eject', '.')).stderr).toMatch(/^a.svelte: the project sets `preserveWh/);
});

test("inline refuses to change a component's mode", async () => {
	const options =
		"{ compilerOptions: { runes: ({ filename }) => !filename.endsWith('Old.svelte') } }";
	const { cli } = project({
		...config(options),
		'a.svelte': "<script>import Old from './Old.svelte';</script><Old />",
		'Old.svelte': '<script>let n = 0;</script><button onclick={() => n++}>{n}</button>'
	});
	expect((await cli('inline', 'a.svelte', 'Old')).stderr).toContain('runes={false}');
});

test.each([
	['svelte.config.mjs', 'throw new Error("no adapter")', 'no adapter'],
	['vite.config.mjs', 'export default {}', 'Vite is not installed']
])('does not guess the mode if %s cannot be loaded', async (name, code, reason) => {
	const { cli, read } = project({
		[name]: code,
		'either/a.svelte': STORE,
		'runes/a.svelte': `<script>let a = $state();</script>${HOST}`
	});

	const { status, stderr } = await cli('eject', '.');
	expect(status).toBe(1);
	expect(stderr).toContain(`${name}: this may set \`runes\`, but cannot be loaded: ${reason}`);

	expect((await cli('eject', 'runes')).status).toBe(0);
	expect((await cli('eject', 'either', '--runes', '--dry-run')).stdout).toContain('$props()');
	await cli('eject', 'either', '--no-config');
	expect(read()['either/Row.svelte']).toContain('export let n;');
});

test.each([
	['#lib/Tiny.svelte', { 'package.json': '{ "imports": { "#lib/*": "./parts/*" } }' }],
	['#tiny', { 'package.json': '{ "imports": { "#tiny": { "svelte": "./parts/Tiny.svelte" } } }' }],
	['$lib/Tiny.svelte', config("{ kit: { files: { lib: 'parts' } } }")],
	['$ui/Tiny.svelte', config("{ kit: { alias: { '$ui/*': 'parts/*' } } }")],
	[
		'@/Tiny.svelte',
		{ 'tsconfig.json': '{ "compilerOptions": { "paths": { "@/*": ["./parts/*"] } } }' }
	]
])('inline finds %s', async (specifier, files) => {
	const { cli, read } = project({
		'package.json': '{}',
		'src/a.svelte': `<script>import Tiny from '${specifier}';</script><Tiny />`,
		'parts/Tiny.svelte': '<i>tiny</i>',
		...files
	});
	expect((await cli('inline', 'src/a.svelte', 'Tiny')).status).toBe(0);
	expect(read()['src/a.svelte']).toMatch(/^<svelte:template name="Tiny">\s*<i>tiny<\/i>/);
});

test("inline spells out another package's `#` import", async () => {
	const manifest = '{ "imports": { "#lib/*": "./lib/*" } }';
	const { cli, read } = project({
		'app/package.json': manifest,
		'app/a.svelte': "<script>import Tiny from '../ui/Tiny.svelte';</script><Tiny />",
		'ui/package.json': manifest,
		'ui/Tiny.svelte': "<script>import { x } from '#lib/x.js';</script>{x}"
	});
	await cli('inline', 'app/a.svelte', 'Tiny');
	expect(read()['app/a.svelte']).toContain("import { x } from '../ui/lib/x.js';");
});

test('does not pass over a file whose extension a broken config may list', async () => {
	const { cli } = project({
		'svelte.config.mjs': 'throw new Error("no adapter")',
		'post.md': `# Title\n\n${HOST}`,
		'press.view': '<script context="action"></script><target />',
		'notes.md': 'Nothing here'
	});
	const { status, stderr } = await cli('eject', '.');
	expect(status).toBe(1);
	expect(stderr).toMatch(
		/^post.md:3:1: svelte.config.mjs may list .*\npress.view:1:9: .*\nNothing/
	);
	expect((await cli('eject', '.', '--no-config')).status).toBe(0);
});

test('refuses an action in a file with another extension', async () => {
	const { cli } = project({
		...config("{ extensions: ['.svelte', '.view'] }"),
		'press.view': '<script context="action"></script><target />'
	});
	expect((await cli('eject', '.')).stderr).toMatch(/^press.view:1:9: .*Rename this file/);
});

test('ends although the config has started a watcher', { timeout: 60_000 }, async () => {
	const { cli } = project({
		'svelte.config.mjs': "import { watch } from 'node:fs'; watch('.'); export default {};",
		'a.svelte': HOST
	});
	expect(await cli('eject', '.')).toMatchObject({
		status: 0,
		stdout: 'changed a.svelte\ncreated Row.svelte\n'
	});
});
