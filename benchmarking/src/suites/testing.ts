import assert from 'node:assert/strict';
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import existing_plugin from '@hvniel/vite-plugin-svelte-inline-component/plugin';
import { svelte } from '@sveltejs/vite-plugin-svelte';
import our_plugin from 'svelte-template-testing/vite';
import { createServer, type PluginOption, type ViteDevServer } from 'vite';
import { interleave, time } from '../measure.ts';
import type { Comparison } from '../suite.ts';

const TEMPLATES = 100;
const root = fileURLToPath(new URL('../../.tmp/testing', import.meta.url));

/** Markup that both plugins can compile: it takes what it needs from its script or the fence. */
const MARKUP = [
	(text: string) => `<Button title={title}>${text}</Button>`,
	(text: string) => `<script>let count = $state(0);</script>
		<Button onclick={() => count++}>${text} {count}</Button>`,
	(text: string) => `<script>let { rows = [1, 2, 3] } = $props();</script>
		<ul>{#each rows as row (row)}<li>{row} ${text}</li>{/each}</ul>`,
	(text: string) => `<script>let value = $state('');</script>
		<input bind:value />{#if value}<p class="filled">${text}</p>{/if}
		<style>.filled { color: green; }</style>`
];

function test_file(texts: string[]): string {
	const tests = texts.map(
		(text, index) => `test('case ${index}', () => {
	const Component: unknown = html\`${MARKUP[index % MARKUP.length](text)}\`;
	expect(render(Component)).toBeTruthy();
});`
	);
	const fence = `/* svelte:definitions\nimport Button from '/Button.svelte';\nconst title = 'Title';\n*/`;
	return [fence, ...tests].join('\n\n');
}

let files = 0;

/** Transforms a new file, with the modules that the plugin makes of it, into code ready to run. */
async function transform({ environments: { client } }: ViteDevServer): Promise<number> {
	// No text repeats, so no cache helps either plugin.
	const name = `${(files += 1)}.test.ts`;
	const texts = Array.from({ length: TEMPLATES }, (_, index) => `text_${files}_${index}_`);
	writeFileSync(join(root, name), test_file(texts));

	const outputs: (string | undefined)[] = [];
	const elapsed = await time(async () => {
		outputs.push((await client.transformRequest(`/${name}`))?.code);
		const imported = (await client.moduleGraph.getModuleByUrl(`/${name}`))?.importedModules ?? [];
		const own = [...imported].filter(({ id }) => id?.startsWith('\0'));
		outputs.push(
			...(await Promise.all(own.map(async ({ url }) => (await client.transformRequest(url))?.code)))
		);
	});

	const code = outputs.join('\n');
	assert(texts.every((text) => code.includes(text)) && !code.includes('{#each'));
	return elapsed;
}

function serve(plugin: PluginOption, dev: boolean, in_node: boolean): Promise<ViteDevServer> {
	return createServer({
		root,
		configFile: false,
		logLevel: 'error',
		plugins: [plugin, svelte({ configFile: false, compilerOptions: { dev } })],
		server: {
			middlewareMode: true,
			hmr: false,
			ws: false,
			watch: null,
			preTransformRequests: false
		},
		environments: { client: { dev: { moduleRunnerTransform: in_node } } }
	});
}

async function compare(work: string, dev: boolean, in_node: boolean): Promise<Comparison> {
	const servers = [
		await serve(our_plugin(), dev, in_node),
		await serve(existing_plugin(), dev, in_node)
	];
	try {
		const { subject, baseline } = await interleave(
			{ subject: () => transform(servers[0]), baseline: () => transform(servers[1]) },
			{ rounds: 11, warmup: 3 }
		);
		return { work, against: 'the existing plugin', unit: 'ms', subject, baseline, target: 1 };
	} finally {
		await Promise.all(servers.map((server) => server.close()));
	}
}

export default async function testing(): Promise<Comparison[]> {
	rmSync(root, { recursive: true, force: true });
	mkdirSync(root, { recursive: true });
	writeFileSync(join(root, 'Button.svelte'), '<button>Button</button>');

	// The existing plugin ignores `dev`, and never writes development code or a source map for markup.
	const work = `Transform ${TEMPLATES} tagged templates`;
	return [
		await compare(`${work} for jsdom`, true, true),
		await compare(`${work} for a browser`, true, false),
		await compare(`${work} for jsdom, without dev`, false, true),
		await compare(`${work} for a browser, without dev`, false, false)
	];
}
