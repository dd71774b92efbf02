import { create_project, pack, pnpm, run, run_ok } from 'harness/project';
import { expect, onTestFinished, test } from 'vitest';
import manifest from '../package.json' with { type: 'json' };

const CONFIG = `
import js from '@eslint/js';
import svelte from 'eslint-plugin-svelte-template';
import ts from 'typescript-eslint';

export default [
	js.configs.recommended,
	...svelte.configs.recommended,
	{
		files: ['**/*.svelte'],
		plugins: { '@typescript-eslint': ts.plugin },
		languageOptions: {
			parserOptions: { parser: ts.parser, projectService: true, extraFileExtensions: ['.svelte'] }
		},
		rules: {
			'@typescript-eslint/no-floating-promises': 'error',
			'@typescript-eslint/no-confusing-void-expression': 'error'
		}
	}
];`;

const APP = `<script lang="ts">
	const save = async () => {};
</script>

<svelte:template name="row">
	{let { a }: { a: string; b: string } = $props()}
	<button onclick={() => { save(); }}>{@html a}</button>
</svelte:template>

<svelte:template name="Own" isolated>
	<script lang="ts">
		const load = async () => {};
		load();
	</script>
</svelte:template>

<svelte:component this="row" a="" b="" />
<Own />

<svelte:template name="Job" export generics="T extends () => Promise<void>">
	{let { run, jobs }: { run: T; jobs: import('svelte/store').Readable<T> } = $props()}
	<button onclick={() => { run(); }}>Run</button>
	<button onclick={() => { $jobs(); }}>Next</button>
	{$effect(() => { run(); })}
	{$effect(() => { String([].forEach(String)); })}
</svelte:template>
`;

test('lints, with types, a project that installed it with pnpm', { timeout: 300_000 }, async () => {
	const { root, remove } = create_project({
		'package.json': '{ "private": true, "type": "module" }',
		'tsconfig.json': '{ "compilerOptions": { "strict": true }, "include": ["*.svelte"] }',
		'eslint.config.js': CONFIG,
		'App.svelte': APP
	});
	onTestFinished(remove);

	const tarballs = [await pack('svelte', root), await pack('eslint-plugin', root)];
	const others = [
		'@eslint/js',
		'eslint',
		'eslint-plugin-svelte',
		'typescript',
		'typescript-eslint'
	];
	const specifiers = others.map((name) => `${name}@${manifest.devDependencies[name]}`);
	await run_ok(pnpm, ['add', '--prefer-offline', ...specifiers, ...tarballs], root);

	const { stdout, stderr } = await run('npx', ['eslint', '--format=json', 'App.svelte'], root);
	expect(stdout, stderr).not.toBe('');
	expect(JSON.parse(stdout)[0].messages.map(({ line, ruleId }) => `${line} ${ruleId}`)).toEqual([
		'6 svelte/no-unused-props',
		'7 @typescript-eslint/no-floating-promises',
		'7 svelte/no-at-html-tags',
		'13 @typescript-eslint/no-floating-promises',
		'22 @typescript-eslint/no-floating-promises',
		'23 @typescript-eslint/no-floating-promises',
		'24 @typescript-eslint/no-floating-promises',
		'25 @typescript-eslint/no-confusing-void-expression'
	]);
});
