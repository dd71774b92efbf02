import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { create_project, pack, pnpm, run, run_ok, write_files } from 'harness/project';
import { afterAll, beforeAll, expect, test } from 'vitest';
import manifest from '../../package.json';
import { file } from './support.js';

const versions = { ...manifest.dependencies, ...manifest.devDependencies };

const TSCONFIG = JSON.stringify({
	compilerOptions: {
		strict: true,
		target: 'es2022',
		module: 'esnext',
		moduleResolution: 'bundler',
		verbatimModuleSyntax: true,
		skipLibCheck: true
	},
	include: ['src', 'ejected']
});

const LIBRARY = {
	'tsconfig.json': TSCONFIG,
	'src/lib/index.ts': `export { default as List, Badge } from './List.svelte';\n`,
	'src/lib/List.svelte': file`
		<script module lang="ts">
			const mark = '#';

			export { Badge };
		</script>

		<script lang="ts">
			let { items, kind = 'plain' }: { items: string[]; kind?: 'plain' | 'bold' } = $props();
			let picked = $state('');
		</script>

		<svelte:template name="Badge">
			{let { level }: { level: number } = $props()}
			<small>{mark}{level}</small>
		</svelte:template>

		<svelte:template name="item-plain" let:text><li>{text}</li></svelte:template>

		<svelte:template name="item-bold" let:text>
			<li><button onclick={() => (picked = text)}>{text} of {items.length}</button></li>
		</svelte:template>

		<ul>
			{#each items as text (text)}<svelte:component this="item-{kind}" {text} />{/each}
		</ul>
		<p>{picked}<Badge level={items.length} /></p>

		<style>
			li {
				color: teal;
			}
		</style>
	`
};

const APP = {
	'tsconfig.json': TSCONFIG,
	'src/App.svelte': file`
		<script lang="ts">
			import { Badge, List } from 'list';
		</script>

		<List items={['a']} kind="bold" /><Badge level={7} />
	`,
	'src/Wrong.svelte': file`
		<script lang="ts">
			import { Badge, List } from 'list';
		</script>

		<List items={[1]} />
		<Badge level="high" />
	`,
	'render.js': file`
		import { svelte } from '@sveltejs/vite-plugin-svelte';
		import { build } from 'vite';

		const plugins = [svelte({ configFile: false, compilerOptions: { css: 'injected' } })];
		await build({ plugins, logLevel: 'silent', build: { ssr: 'src/App.svelte' } });

		const { render } = await import('svelte/server');
		const { head, body } = render((await import('./dist/App.js')).default);
		console.log(JSON.stringify({ head, body }));
	`
};

let library;
let app;
const exec = (project, ...args) => run_ok(pnpm, ['exec', ...args], project.root);

async function install(project, fields) {
	write_files(project.root, { 'package.json': JSON.stringify({ type: 'module', ...fields }) });
	await run_ok(pnpm, ['install', '--prefer-offline'], project.root);
}

beforeAll(async () => {
	library = create_project(LIBRARY);
	await install(library, {
		name: 'list',
		version: '1.0.0',
		files: ['dist'],
		exports: { types: './dist/index.d.ts', svelte: './dist/index.js' },
		peerDependencies: { svelte: '^5.0.0' },
		devDependencies: {
			'@sveltejs/package': versions['@sveltejs/package'],
			svelte: `file:${await pack('svelte', library.root)}`,
			'svelte-template-tools': `file:${await pack('tools', library.root)}`,
			typescript: versions.typescript
		}
	});

	await exec(library, 'svelte-template', 'eject', 'src/lib', '--out', 'ejected');
	await exec(library, 'svelte-package', '--input', 'ejected');
	await run_ok(pnpm, ['pack'], library.root);

	app = create_project(APP);
	await install(app, {
		devDependencies: {
			'@sveltejs/vite-plugin-svelte': '^7.0.0',
			list: `file:${join(library.root, 'list-1.0.0.tgz')}`,
			svelte: versions['svelte-upstream'].replace('npm:svelte@', ''),
			'svelte-check': manifest.dependencies['svelte-check'],
			typescript: versions.typescript,
			vite: '^8.0.0'
		}
	});
});

afterAll(() => {
	library?.remove();
	app?.remove();
});

async function errors_in(project) {
	const { stdout } = await run(pnpm, ['exec', 'svelte-check', '--output', 'machine'], project.root);
	expect(stdout).toContain('COMPLETED');
	return [...stdout.matchAll(/(?:ERROR|WARNING) (".*)/g)].map(([, line]) => line);
}

test('an app on stock Svelte renders a library that was packaged from ejected source', async () => {
	const { stdout } = await run_ok(process.execPath, ['render.js'], app.root);
	const { head, body } = JSON.parse(stdout);

	expect(body.replace(/<!--.*?-->| class="[^"]*"/g, '')).toBe(
		'<ul><li><button>a of 1</button></li></ul> <p><small>#1</small></p><small>#7</small>'
	);
	const [, scope] = /<li class="([^"]+)"/.exec(body);
	expect(head).toMatch(new RegExp(`li\\.${scope} ?\\{color:teal`));
});

test('the app gets its types, and the ejected source has no type error', async () => {
	await exec(library, 'svelte-template', 'eject', 'src/lib', '--out', join(app.root, 'ejected'));

	expect(await errors_in(app)).toEqual([
		`"src/Wrong.svelte" 5:15 "Type 'number' is not assignable to type 'string'."`,
		`"src/Wrong.svelte" 6:8 "Type 'string' is not assignable to type 'number'."`
	]);
});

test('extract and inline run from the tarball', async () => {
	const text = '<svelte:template name="Dot">\n\t<i>.</i>\n</svelte:template>\n\n<Dot />\n';
	const read = (name) => readFileSync(join(library.root, name), 'utf8');
	write_files(library.root, { 'Demo.svelte': text });

	await exec(library, 'svelte-template', 'extract', 'Demo.svelte', 'Dot');
	expect(read('Dot.svelte')).toBe('<i>.</i>\n');
	await exec(library, 'svelte-template', 'inline', 'Demo.svelte', 'Dot');
	expect(read('Demo.svelte')).toBe(text);
});
