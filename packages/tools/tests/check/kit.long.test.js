// `check` and the language server in real SvelteKit apps, which bring options and aliases.
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { run_ok, write_files } from 'harness/project';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { connect, over_stdio } from '../server/client.js';
import { diagnose, installed_project, mark, unmark } from './project.js';

/** Without the options, `await` and Sass would be errors, and `export let` would be none. */
const OPTIONS = `preprocess: vitePreprocess(),
	compilerOptions: { runes: true, experimental: { async: true } }`;

const files = (lib) => ({
	'lib/format.ts': 'export const euros = (cents: number) => `${cents / 100} €`;',

	'ui/Parts.svelte': `<script module lang="ts">
	export { Price };
</script>
<svelte:template name="Price" isolated>
	<script lang="ts">
		import { euros } from '${lib}/format.js';
		let { cents }: { cents: number } = $props();
	</script>
	{await euros(cents)} {euros(«2345 'one'»)}
</svelte:template>`,

	// Vite gives Sass no source map here, so an unused selector stands at the start of its sheet.
	'routes/+page.svelte': `<script lang="ts">
	import { Price } from '$ui/Parts.svelte';
	let { data } = $props();
</script>
<svelte:template name="Total">
	<p><Price cents={data.total} /> <Price «2322 cents»={data.name} /></p>
	<style lang="scss">«css_unused_selector »
		$gap: 1px;
		p {
			margin: $gap;
		}
		a {
			margin: $gap;
		}
	</style>
</svelte:template>
<Total />
<style lang="scss">«css_unused_selector »
	$tone: red;
	p { color: $tone; }
	b { color: $tone; }
</style>`,

	'routes/+page.ts': "export const load = () => ({ total: 1, name: 'a' });",

	'lib/Legacy.svelte': `<script>«legacy_export_invalid export let a = 1;»</script>
<svelte:template name="A">{a}</svelte:template><A />`
});

const SASS_ERRORS = `<p>a</p><A /><B />
<style lang="scss">p { color: red }</style>
<svelte:template name="A">
	<style lang="scss">
		p { color: red; }
		a { color: $first; }
	</style>
</svelte:template>
<svelte:template name="B">
	<style lang="scss">a { color: $second; }</style>
</svelte:template>`;

const vite_config = (options = '') => `import { sveltekit } from '@sveltejs/kit/vite';
import { vitePreprocess } from '@sveltejs/vite-plugin-svelte';
export default { plugins: [sveltekit(${options})] };`;

const in_vite = { 'vite.config.js': vite_config(`{ ${OPTIONS}, alias: { $ui: 'src/ui' } }`) };
const in_svelte = {
	'vite.config.js': vite_config(),
	'svelte.config.js': `import { vitePreprocess } from '@sveltejs/vite-plugin-svelte';
export default { ${OPTIONS}, kit: { alias: { $ui: 'src/ui' } } };`
};

const common = { '@sveltejs/vite-plugin-svelte': '^7.3.3', vite: '^8.0.12', sass: '^1.90.0' };

describe.each([
	{
		name: 'SvelteKit 2',
		lib: '$lib',
		base: './.svelte-kit/tsconfig.json',
		packages: { '@sveltejs/kit': '^2.70.0', typescript: '~5.9.2' },
		setups: [
			['svelte.config.js', in_svelte, [[], ['--incremental']]],
			['the Vite config', in_vite, [[]]]
		]
	},
	{
		name: 'SvelteKit 3',
		lib: '#lib',
		base: '$app/tsconfig',
		packages: {
			'@sveltejs/kit': '^3.5.0',
			'@typescript/native': 'npm:typescript@~7.1.2',
			typescript: '~6.0.3',
			// SvelteKit 3 needs it.
			node: '^22.17.0'
		},
		setups: [['the Vite config', in_vite, [[], ['--tsgo']]]]
	}
])('$name', ({ lib, base, packages, setups }) => {
	const marked = files(lib);
	const sources = Object.entries(marked).map(([name, text]) => [name, unmark(text)]);
	let project, node;

	beforeAll(async () => {
		const tsconfig = JSON.stringify({
			extends: base,
			compilerOptions: { strict: true, skipLibCheck: true },
			contentMappers: [{ package: 'svelte-template-tools' }],
			include: ['src', '.svelte-kit/*.d.ts']
		});
		const all = {
			...Object.fromEntries(sources),
			'lib/Sass.svelte': SASS_ERRORS,
			'app.html': '%sveltekit.head%<div>%sveltekit.body%</div>'
		};
		project = await installed_project(all, { ...common, ...packages }, tsconfig);
		node = packages.node ? join(project.root, 'node_modules/.bin/node') : process.execPath;
	});
	afterAll(() => project?.remove());

	function expect_sass_errors(found) {
		expect(found).toMatchObject([
			{ start: { line: 5 }, message: expect.stringContaining('$first') },
			{ start: { line: 9 }, message: expect.stringContaining('$second') }
		]);
	}

	describe.each(setups)('with options in %s', (_, configs, runs) => {
		beforeAll(async () => {
			rmSync(join(project.root, 'svelte.config.js'), { force: true });
			write_files(project.root, configs);
			await run_ok(node, ['node_modules/.bin/svelte-kit', 'sync'], project.root);
		});

		test.for(runs.map((options) => [options]))('check %j', async ([options]) => {
			const result = await diagnose({ ...project, node }, [project.bin, 'check'], ...options);
			expect(result.stderr.includes('with TypeScript 7')).toBe(options.includes('--tsgo'));
			for (const [name, text] of sources) expect(mark(text, result.of(name))).toBe(marked[name]);
			expect_sass_errors(result.of('lib/Sass.svelte'));
		});

		test('the language server', async () => {
			const server = over_stdio([project.bin, 'language-server'], project.root, node);
			const client = await connect(server, project.root);
			async function problems(name) {
				const { items } = await (await client.open(name)).ask('diagnostic');
				return items
					.filter(({ severity }) => severity <= 2)
					.map((each) => ({ ...each, ...each.range }));
			}
			try {
				for (const [name, text] of sources.filter(([name]) => name.endsWith('.svelte'))) {
					expect(mark(text, await problems(name))).toBe(marked[name]);
				}
				expect_sass_errors(await problems('lib/Sass.svelte'));
			} finally {
				await client.close();
			}
		});
	});
});
