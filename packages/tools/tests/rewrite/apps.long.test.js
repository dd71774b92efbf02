// The commands in installed SvelteKit apps, which then have to pass their own checks on stock Svelte.
import { readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { create_project, pnpm, run, run_ok, write_files } from 'harness/project';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import manifest from '../../package.json';
import { bin, HOST } from './project.js';
import { file } from './support.js';

const COMMON = {
	'@sveltejs/vite-plugin-svelte': '^7.0.0',
	mdsvex: '^0.12.7',
	svelte: manifest.devDependencies['svelte-upstream'].replace('npm:svelte@', ''),
	typescript: '~6.0.3',
	vite: '^8.0.12'
};

const CHECKERS = {
	'@eslint/js': '^10.0.1',
	eslint: '^10.4.1',
	'eslint-plugin-svelte': '^3.19.0',
	prettier: '^3.8.3',
	'prettier-plugin-svelte': '^4.1.0',
	'svelte-check': manifest.dependencies['svelte-check'],
	'typescript-eslint': '^8.60.1'
};

const CONFIG = {
	'vite.config.ts': file`
		import { fileURLToPath } from 'node:url';
		import { sveltekit } from '@sveltejs/kit/vite';
		import { mdsvex } from 'mdsvex';

		export default {
			resolve: { alias: { '@parts': fileURLToPath(new URL('parts', import.meta.url)) } },
			plugins: [
				sveltekit({
					compilerOptions: { runes: () => true },
					dynamicCompileOptions: ({ filename }) => (filename.includes('/old/') ? { runes: false } : {}),
					preprocess: [mdsvex({ extensions: ['.svx', '.md'] })],
					extensions: ['.svelte', '.svx', '.md']
				})
			]
		};
	`,
	'src/app.html': '%sveltekit.head%%sveltekit.body%\n'
};

const TYPED = {
	'tsconfig.json': JSON.stringify({
		extends: './.svelte-kit/tsconfig.json',
		compilerOptions: { strict: true, skipLibCheck: true },
		exclude: ['vite.config.ts']
	}),
	'.prettierrc': JSON.stringify({ printWidth: 60, plugins: ['prettier-plugin-svelte'] }),
	'eslint.config.js': file`
		import js from '@eslint/js';
		import svelte from 'eslint-plugin-svelte';
		import ts from 'typescript-eslint';

		export default [
			js.configs.recommended,
			...ts.configs.recommended,
			...svelte.configs.recommended,
			{ rules: { 'no-undef': 'off' }, linterOptions: { reportUnusedDisableDirectives: 'error' } },
			{ files: ['**/*.svelte', '**/*.svelte.ts'], languageOptions: { parserOptions: { parser: ts.parser } } }
		];
	`,
	'src/lib/shop.ts': file`
		export interface Item {
			name: string;
			price: number;
		}
		export const stock = (): Item[] => [];
		export const owner = (): { name: string } | undefined => undefined;
	`,
	'src/lib/press.svelte': file`
		<script context="action" lang="ts">
			let { delay, onlong }: { delay: number; onlong?: () => void } = $props();
			let x = $state(0);
			let width = $state(0);
			let node = $state<HTMLElement>();
		</script>

		<target
			bind:this={node}
			bind:clientWidth={width}
			class={{ far: x > width }}
			style:--delay="{delay + 1}ms"
			title={node?.id}
			onpointerdown={(event) => (x = event.clientX)}
			onpointerup={onlong}
		/>

		<style>
			target.far {
				color: red;
			}
		</style>
	`,
	'src/lib/actions.ts': file`
		import { fromAction } from 'svelte/attachments';
		import press from './press.svelte';

		export const slow = fromAction(press, () => ({ delay: 9 }));

		export function by_hand(node: HTMLElement): void {
			const handle = press(node, { delay: 1 });
			// @ts-expect-error The parameters keep their types.
			handle.update({ delay: 'long' });
			// @ts-expect-error They are still required.
			press(node);
			handle.destroy();
		}
	`,
	'src/routes/tools/+page.svelte': file`
		<script lang="ts">
			import press from '$lib/press.svelte';

			let taps = $state(0);
			const rows = [{ id: 1 }];
		</script>

		<svelte:template name="tap" action>
			{let { step = 1 }: { step?: number } = $props()}
			<target onclick={() => (taps += step)} use:press={{ delay: taps }} />
		</svelte:template>

		<svelte:template name="named" action let:title><target {title} /></svelte:template>

		<svelte:template name="pick" action generics="T, U extends string">
			{let { item, onpick }: { item: T; onpick: (item: T) => U } = $props()}
			<target onclick={() => onpick(item)} />
		</svelte:template>

		<svelte:template name="First" export generics="Item extends { id: number }">
			{let { all, pick }: { all: Item[]; pick: (item: Item) => string } = $props()}
			{all[0].id}{pick(all[0])}
		</svelte:template>

		<p {@attach press({ delay: 1 })} {@attach press(() => ({ delay: taps }))}></p>
		<p {@attach tap} {@attach tap({ step: 2 })} {@attach tap(() => ({ step: taps }))}></p>
		<!-- svelte-ignore action_deprecated -->
		<p use:press={{ delay: 1 }} use:tap use:tap={{ step: 2 }} use:named {@attach named}></p>
		<p {@attach pick({ item: 1, onpick: (item) => item.toFixed() })}></p>
		<First all={rows} pick={(row) => row.id.toFixed()} />
	`,
	'src/routes/+page.ts': `export const load = () => ({ posts: [{ title: 'a', draft: false }] });\n`,
	'src/routes/+page.svelte': file`
		<script lang="ts">
			import { writable } from 'svelte/store';
			import { owner, stock } from '$lib/shop';

			type Size = 's' | 'm';
			const sizes = (): Size[] => ['s'];

			let { data } = $props();
			let total = $state(0);
			let kind = $state('plain');
			const items = stock();
			const offered = $derived(sizes());
			const tags = writable(['new']);
			const user = owner();
		</script>

		<svelte:template name="Posts" let:heading>
			<h2>{heading}</h2>
			{data.posts.filter((post) => !post.draft).length}
			{items.map((item) => item.name).join()}
			{offered.map((size) => size.toUpperCase())}
			{$tags.map((tag) => tag.length)}
			<slot name="end" />
		</svelte:template>

		<svelte:template name="cell-plain" let:text><i>{text}</i></svelte:template>

		<svelte:template name="cell-buy" let:text let:price>
			<button onclick={() => (total += price)}>{text}</button>
		</svelte:template>

		<svelte:template name="Reset">
			<button onclick={() => (kind = 'buy')}>buy</button>
		</svelte:template>

		<Posts heading="Posts"><p slot="end">{total}</p></Posts>
		<Reset />

		{#each items as item (item.name)}
			<svelte:template name="Price">{[...item.name].map((c) => c.trim())}</svelte:template>
			<Price />
			<svelte:component this="cell-{kind}" text={item.name} price={item.price} />
		{/each}

		{#if user}
			<svelte:template name="Owner">{user.name}</svelte:template>
			<Owner />
		{/if}
	`
};

describe.each([
	{ kit: '^2.70.0', lib: '$lib', more: CHECKERS },
	// It needs a newer Node than we do.
	{ kit: '^3.5.0', lib: '#lib', more: { node: '^22.18.0' } }
])('SvelteKit $kit', ({ kit, lib, more }) => {
	let app;
	const exec = (...args) => run(pnpm, ['exec', ...args], app.root);
	const cli = (...args) => exec('node', bin, ...args);
	const read = (path) => readFileSync(join(app.root, path), 'utf8');

	beforeAll(async () => {
		app = create_project({
			...CONFIG,
			'pnpm-workspace.yaml': 'allowBuilds:\n  node: true\n',
			'package.json': JSON.stringify({
				type: 'module',
				imports: { '#lib/*': './src/lib/*' },
				devDependencies: { ...COMMON, ...more, '@sveltejs/kit': kit }
			})
		});
		await run_ok(pnpm, ['install', '--prefer-offline'], app.root);
	});
	afterAll(() => app?.remove());

	test('eject takes `runes` from the Vite config, and tells an example from a template', async () => {
		write_files(app.root, {
			'mode/a.svelte': `<script>import { s } from './s.js';</script>${HOST}{$s}`,
			'mode/example.md': `\`\`\`svelte\n${HOST}\`\`\`\n`,
			'mode/post.md': `# Title\n\n${HOST}`
		});
		expect((await cli('eject', 'mode')).stderr).toMatch(/^mode\/post.md:3:1: .+\nNothing was/m);

		rmSync(join(app.root, 'mode/post.md'));
		expect(await cli('eject', 'mode')).toMatchObject({ status: 0 });
		expect(read('mode/Row.svelte')).toContain('let { n } = $props();');
	});

	test('eject follows the `dynamicCompileOptions` that SvelteKit is given', async () => {
		write_files(app.root, { 'old/a.svelte': HOST });
		expect(await cli('eject', 'old')).toMatchObject({ status: 0 });
		expect(read('old/Row.svelte')).toContain('export let n;');
	});

	test.each([
		[`${lib}/Tiny.svelte`, 'src/lib/Tiny.svelte'],
		['@parts/Tiny.svelte', 'parts/Tiny.svelte']
	])('inline finds %s', async (specifier, path) => {
		write_files(app.root, {
			'alias/a.svelte': `<script>import Tiny from '${specifier}';</script><Tiny />`,
			[path]: '<i>tiny</i>'
		});
		expect((await cli('inline', 'alias/a.svelte', 'Tiny')).stdout).toBe(
			`changed alias/a.svelte\ndeleted ${path}\n`
		);
	});

	if (more === CHECKERS) {
		test('an ejected action passes the check of a JavaScript package', async () => {
			const compilerOptions = {
				checkJs: true,
				strict: true,
				skipLibCheck: true,
				target: 'esnext',
				module: 'preserve'
			};
			write_files(app.root, {
				'plain/package.json': '{}',
				'plain/jsconfig.json': JSON.stringify({ compilerOptions }),
				'plain/a.svelte': `<script>import b from './b.svelte';</script><p {@attach b}></p>`,
				'plain/b.svelte': file`
					<script context="action">
						let x = $state(0);
					</script>

					<target title={x.toFixed()} bind:clientWidth={x} onclick={(event) => (x = event.x)} />
				`
			});
			expect(await cli('eject', 'plain')).toMatchObject({ status: 0 });
			expect(read('plain/ActionTarget.svelte')).not.toContain('lang="ts"');

			const { status, stdout } = await exec('svelte-check', '--workspace', 'plain');
			expect(status, stdout).toBe(0);
		});

		test('an ejected TypeScript app passes its own check, lint and format', async () => {
			write_files(app.root, TYPED);
			expect(await cli('eject', 'src')).toMatchObject({ status: 0 });

			for (const command of [
				['prettier', '--check', 'src/**/*.svelte'],
				['eslint', 'src'],
				['svelte-check', '--fail-on-warnings']
			]) {
				const { status, stdout, stderr } = await exec(...command);
				expect(status, stdout + stderr).toBe(0);
			}
			expect(read('src/routes/Posts.svelte')).toContain('items: import("$lib/shop").Item[]');
		});
	}
});
