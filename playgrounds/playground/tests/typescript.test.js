import { afterAll, expect, test } from 'vitest';
import { read_examples } from '../plugins/examples.ts';
import { read_manual } from '../plugins/manual.ts';
import { read_declarations } from '../plugins/typescript.ts';
import { build } from '../src/compiler/build.ts';
import { Registry } from '../src/packages/registry.ts';
import { TypeService } from '../src/typescript/service.ts';
import { create_registry } from './registry.js';

const server = await create_registry({
	'inner@1.0.0': { 'index.d.ts': 'export type Size = 1 | 2;' },
	'outer@1.0.0': {
		manifest: { exports: { types: './a.d.ts' }, dependencies: { inner: '1' } },
		'a.d.ts': `export { default as Box } from './Box.svelte';`,
		'Box.svelte.d.ts': `declare const Box: import('svelte').Component<{ size: import('inner').Size }>; export default Box;`
	},
	'untyped@1.0.0': { 'index.js': 'export default 1;' }
});
afterAll(server.close);

const service = new TypeService(read_declarations(), async () => new Registry(server.url));
const project = (sources) => Object.entries(sources).map(([name, source]) => ({ name, source }));

const ROW = `<script lang="ts">const user = { name: 'é🧮', age: 1 };</script>
<svelte:template name="Row">
	{let { label, size = 1 }: {
		/** Its text. */
		label: string; size?: number } = $props()}
	{label} {size}
</svelte:template>
`;

/** The file and the underlined text of each error. */
async function errors(sources, versions = {}) {
	const found = await service.check(project(sources), new Map(Object.entries(versions)));
	return found.map(({ file, start, end }) => {
		const line = sources[file].split('\n')[start.line - 1];
		return `${file} ${line.slice(start.column, end.column)}`;
	});
}

/** `|` is the cursor. */
const at_cursor = (source) => [
	project({ 'App.svelte': source.replace('|', '') }),
	'App.svelte',
	source.indexOf('|')
];

test.each([
	['<Row label="a" />', []],
	['<Row label={1} />', ['label']],
	['<Row label="a" colour="red" />', ['colour']],
	['<Row />', ['Row']],
	['é🧮 {user.nmae}', ['nmae']],
	['{#if', []]
])('in %s, the errors are at %j', async (markup, expected) => {
	expect(await errors({ 'App.svelte': ROW + markup })).toEqual(
		expected.map((text) => `App.svelte ${text}`)
	);
});

test('types pass between files, and JavaScript is not checked', async () => {
	const sources = {
		'App.svelte': `<script lang="ts">
			import Plain from './Plain.svelte';
			import { Row } from './Kit.svelte';
			import { count } from './count.svelte';
			import { twice } from './twice.js';
			const text: string = twice(count.value);
		</script><Plain on="yes" /><Row label={text} size="big" />`,
		'Plain.svelte': '<script lang="ts">let { on }: { on: boolean } = $props();</script>{on}',
		'Kit.svelte': ROW.replace('"Row"', '"Row" export'),
		'Loose.svelte': '<script>let a = 1; a.b.c();</script>',
		'count.svelte.ts': 'export const count = $state({ value: 0 });',
		'twice.ts': 'export const twice = (n: number) => n * 2;\ntwice("2");'
	};

	expect(await errors(sources)).toEqual([
		'App.svelte text',
		'App.svelte on',
		'App.svelte size',
		'twice.ts "2"'
	]);
});

test('no guided example and none of the manual has a type error', async () => {
	const projects = [
		...read_examples().map(({ files }) => files),
		...read_manual().flatMap(({ examples }) => examples)
	];
	const typed = projects.filter((files) =>
		/lang="ts"|generics=/.test(files.map(({ source }) => source).join())
	);

	expect(typed.length).toBeGreaterThan(1);
	for (const files of typed)
		expect(await service.check(files, new Map()), files[0].source).toEqual([]);
});

test('a package has its types once it has run, and is `any` until then', async () => {
	const sources = {
		'App.svelte': `<script lang="ts">import { Box } from 'outer@1'; import n from 'untyped';</script><Box size={3} /><Box size={n} />`
	};

	expect(await errors(sources)).toEqual([]);
	expect(server.requests).toEqual([]);
	expect(await errors(sources, { 'outer@1': '1.0.0', untyped: '1.0.0' })).toEqual([
		'App.svelte size'
	]);
});

test("hover knows a template's props", () => {
	expect(service.hover(...at_cursor(`${ROW}<Row |label="a" />`))).toMatchObject({
		from: ROW.length + 5,
		to: ROW.length + 10,
		signature: expect.stringContaining('label: string'),
		documentation: 'Its text.'
	});
	expect(service.hover(...at_cursor(`${ROW}<R|ow label="a" />`)).signature).toMatch(
		/Row.*label: string/s
	);
});

test.each([
	['<Row | />', ['label', 'size']],
	['<Row label="a" |', ['size']],
	['<div><Row |\n<p>a</p></div>', ['label', 'size']],
	['{#each [1] as n}<Row |', ['label', 'size']],
	['<p>{user.|', ['age', 'name']],
	['<Row label={user.|', ['age', 'name']],
	['text |', []]
])('the completions in %j are %j', (markup, expected) => {
	const [files, name, offset] = at_cursor(ROW + markup);
	const found = service.complete(files, name, { from: offset, to: offset });
	expect(found.map(({ label }) => label).sort()).toEqual(expected);
});

test.each([
	['let a: = 1;', 'js_parse_error', 7],
	['let a: Map<string, number>; $effect.nope();', 'rune_invalid_name', 28],
	['export namespace A.B { export const c = 1; }', 'typescript_namespace', 0],
	[`type A = 1; import './gone';`, 'import_not_found', 19]
])('in a module, %s is a %s', async (source, code, column) => {
	const { problems } = await build(
		project({ 'App.svelte': '', 'a.svelte.ts': `\n${source}` }),
		'client'
	);
	expect(problems).toMatchObject([{ code, file: 'a.svelte.ts', start: { line: 2, column } }]);
});
