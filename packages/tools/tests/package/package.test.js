import { compile } from 'svelte-upstream/compiler';
import { expect, test } from 'vitest';
import { tsconfig } from '../check/project.js';
import { file } from '../rewrite/support.js';
import { HOST, library } from './library.js';

const LIB = {
	'index.ts': file`
		export { default as List, Badge, glow } from '$lib/ui/List.svelte';
		export { default as press } from '#lib/press.svelte';
		export { default as Plain } from '@/lib/Plain.svelte';
	`,
	'count.ts': 'export default (items: string[]): number => items.length;\n',
	'Plain.svelte': '<!-- @component Plain text. -->\n<p>plain</p>\n',
	'press.svelte': file`
		<!-- @component Colours what is pressed. -->
		<script context="action" lang="ts">
			let { color }: { color: string } = $props();
		</script>

		<target style:color />
	`,
	'ui/List.svelte': file`
		<!-- @component A list of texts. -->
		<script lang="ts">
			import count_of from '$lib/count.js';
			import press from '$lib/press.svelte';

			let { items }: { items: string[] } = $props();
		</script>

		<svelte:template name="Badge" export>
			<!-- @component A level, in small print. -->
			{let { level }: { level: number } = $props()}
			<small>{level}</small>
		</svelte:template>

		<svelte:template name="glow" action export>
			<!--
				@component
				Makes an element glow:

				\`\`\`
				  indented
				\`\`\`
			-->
			{let { size }: { size: number } = $props()}
			<target style:--size={size} />
		</svelte:template>

		<p {@attach press({ color: 'red' })}><Badge level={count_of(items)} /></p>
	`
};

test('writes a package for stock Svelte, with types and comments, and leaves the source', async () => {
	const { read, cli } = library(
		LIB,
		{
			'tsconfig.json': tsconfig({
				declarationMap: true,
				paths: { '@/*': ['./src/*'], '$lib/*': ['./src/lib/*'] }
			}),
			'dist/old/Gone.svelte': ''
		},
		{ imports: { '#lib/*': './src/lib/*' }, peerDependencies: { svelte: '^5.0.0' } }
	);
	const source = read('src');

	const { status, stdout, stderr } = await cli();
	expect({ status, stdout }, stderr).toEqual({ status: 0, stdout: 'src/lib -> dist\n' });
	expect(stderr).toMatch(/^Warning: dist\/\S+ uses fromAction .* write "svelte": "\^5\.32\.0"/);
	expect(read('src')).toEqual(source);
	expect(read('.svelte-kit')).toEqual({});

	const dist = read();
	expect(Object.keys(dist).filter((name) => !name.includes('.d.ts'))).toEqual([
		'ActionTarget.svelte',
		'Plain.svelte',
		'PressAction.svelte',
		'count.js',
		'index.js',
		'press.svelte.js',
		'ui/Badge.svelte',
		'ui/GlowAction.svelte',
		'ui/List.svelte',
		'ui/glow.svelte.js'
	]);
	for (const [filename, text] of Object.entries(dist)) {
		if (filename.endsWith('.svelte')) compile(text, { filename });
		expect(text, filename).not.toMatch(/\$lib|#lib|@\/|__ejected__|\.svelte-kit/);
	}
	expect(dist['index.js']).toBe(file`
		export { default as List, Badge, glow } from './ui/List.svelte';
		export { default as press } from './press.svelte.js';
		export { default as Plain } from './Plain.svelte';
	`);
	expect(dist['ui/List.svelte']).toContain('import count_of from "../count.js"');

	expect(dist['ui/List.svelte.d.ts']).toMatch(/items: string\[\][^]*A list of texts/);
	expect(dist['ui/Badge.svelte.d.ts']).toMatch(/level: number[^]*A level, in small print/);
	expect(dist['press.svelte.d.ts']).toMatch(/ \* Colours what is pressed\.\n[^]*color: string/);
	expect(dist['ui/glow.svelte.d.ts']).toMatch(
		/ \* Makes an element glow:\n \*\n \* ```\n \* {3}indented\n \* ```\n[^]*size: number/
	);

	// A map is kept only where the source is what the types were made of.
	const maps = Object.keys(dist).filter((name) => name.endsWith('.map'));
	expect(maps).toEqual(['Plain.svelte.d.ts.map', 'count.d.ts.map']);
	expect(JSON.parse(dist[maps[0]]).sources).toEqual(['../src/lib/Plain.svelte']);
	expect(dist['ui/List.svelte.d.ts']).not.toContain('sourceMappingURL');
});

test('names each template that cannot be ejected, at its line, and leaves the output', async () => {
	const refused = file`
		<script>
			let { rows } = $props();
		</script>

		<svelte:template name="Row">
			<li animate:flip>row</li>
		</svelte:template>
		{#each rows as row (row)}<Row {...row} />{/each}
	`;
	const { read, cli } = library(
		{ 'A.svelte': refused, 'B.svelte': refused, 'Fine.svelte': HOST },
		{
			'dist/index.js': 'old',
			'svelte.config.js': file`
				import MagicString from 'magic-string';

				function script({ content }) {
					const code = new MagicString(content).append('\n\n\n');
					return { code: code.toString(), map: code.generateMap({ hires: true }) };
				}
				export default { preprocess: { script } };
			`
		},
		{},
		{ 'magic-string': '../svelte/node_modules/magic-string' }
	);

	const { status, stdout, stderr } = await cli();
	expect({ status, stdout }).toEqual({ status: 1, stdout: '' });
	expect(stderr).toMatch(
		/^src\/lib\/A.svelte:8:31: .*\nsrc\/lib\/B.svelte:8:31: .*\nNothing was written.\n$/
	);
	expect(read()).toEqual({ 'index.js': 'old' });
});
