// What a template has in common with a whole file: stores, exports, generics and a namespace.
import { describe, expect, test } from 'vitest';
import { ejected, extracted, file, inlined } from './support.js';

const host = (script = '', attributes = '') =>
	`<script${attributes}>\n\timport Row from './Row.svelte';\n${script}</script>\n\n<Row />\n`;
const inline_row = (row, main = host()) =>
	inlined({ 'main.svelte': main, 'Row.svelte': row }, 'Row')['main.svelte'];

test.each([
	[
		'a store as a prop',
		file`
			<svelte:options runes />

			<svelte:template name="Row" let:votes>
				<button onclick={() => $votes++}>{$votes}</button>
			</svelte:template>

			<Row />
		`
	],
	[
		'an imported store',
		file`
			<script>
				import { votes } from './votes.js';

				let { title } = $props();
			</script>

			<svelte:template name="Row" let:title>
				<p>{title}: {$votes}</p>
			</svelte:template>

			<Row {title} />
		`
	],
	[
		'an export',
		file`
			<svelte:template name="Row" export>
				<p>row</p>
			</svelte:template>

			<Row />
		`
	],
	[
		'generics',
		file`
			<script lang="ts">
				import type { Id } from './id.js';

				let { rows } = $props();
			</script>

			<svelte:template name="Row" generics="Item extends { id: Id }">
				{let { item }: { item: Item } = $props()}

				<p>{item.id}</p>
			</svelte:template>

			<Row item={rows[0]} />
		`
	],
	[
		'a namespace',
		file`
			<svelte:template name="Row">
				<svelte:options namespace="svg" />

				<a href="/">row</a>
			</svelte:template>

			<svg><Row /></svg>
		`
	]
])('inline undoes extract: %s', (_, text) => {
	const apart = extracted({ 'main.svelte': text }, 'Row');
	expect(Object.keys(apart)).toEqual(['main.svelte', 'Row.svelte']);
	expect(inlined(apart, 'Row')).toEqual({ 'main.svelte': text });
});

describe('export', () => {
	test('the host exports the new file under the same name', () => {
		const main = '<svelte:template name="Row" export><p></p></svelte:template>';
		expect(extracted({ 'main.svelte': main }, 'Row', { as: 'Line' })['main.svelte']).toContain(
			"<script module>\n\timport Line from './Line.svelte';\n\n\texport { Line as Row };\n</script>"
		);
	});

	test.each([
		['a, Row', 'export { a };'],
		['Row, a', 'export { a };'],
		['Row, Row as Line', 'export { Row as Line };']
	])('inline takes its name out of `export { %s }`', (list, left) => {
		const main = host(`\tconst a = 1;\n\texport { ${list} };\n`, ' module');
		const text = inline_row('<p></p>', main);
		expect(text).toContain(left);
		expect(text).toContain('<svelte:template name="Row" export>');
	});

	test("inline lets a component use its host's exported template", () => {
		const main = `${host()}<svelte:template name="Cell" export><td></td></svelte:template>`;
		const row = "<script>import { Cell as Td } from './main.svelte';</script><Td />";
		expect(inline_row(row, main)).toContain('<svelte:template name="Row">\n\t<Cell />');
	});

	test('inline refuses a component that exports a template', () => {
		expect(() => inline_row('\n<svelte:template name="Cell" export></svelte:template>')).toThrow(
			/Row.svelte:2:1: `Cell` is exported.+Extract it first/
		);
	});
});

describe('generics', () => {
	const script_of = (text) => /<script.*?>(?=[\n<])/.exec(text)[0];

	test.each([
		['T', 'U', '{a as U}', 'U'],
		['T', 'U extends T', '{a as U}', 'T, U extends T'],
		['T = string', 'U', '{a as T | U}', 'U, T = string'],
		['T, V', 'T extends 1', '{a as T}', 'T extends 1'],
		['T, V', 'T extends 1', '{a as T | V}', 'V, T extends 1']
	])('a host with <%s> and a template with <%s>: %s', (outer, inner, body, both) => {
		const main = `<script lang="ts" generics="${outer}"></script>
			<svelte:template name="Row" generics="${inner}" let:a>${body}</svelte:template><Row />`;
		expect(script_of(ejected({ 'main.svelte': main })['Row.svelte'])).toBe(
			`<script lang="ts" generics="${both}">`
		);
	});

	test('a nested template takes those of the one around it, and each file is TypeScript', () => {
		const main = `<svelte:template name="List" generics="T" let:all>
			<svelte:template name="Row" let:a>{a as T}</svelte:template><Row a={all[0]} />
		</svelte:template><List all={[] as string[]} />`;
		expect(Object.values(ejected({ 'main.svelte': main })).map(script_of)).toEqual([
			'<script lang="ts">',
			'<script lang="ts" generics="T">',
			'<script lang="ts" generics="T">'
		]);
	});

	test('the host keeps a type that only the generics of another template name', () => {
		const main = `<script lang="ts">type Id = number;</script>
			<svelte:template name="Row" generics="T extends Id"></svelte:template><Row />
			<svelte:template name="Cell" generics="T extends Id"></svelte:template><Cell />`;
		for (const text of Object.values(extracted({ 'main.svelte': main }, 'Row'))) {
			expect(text).toContain('type Id = number;');
		}
	});

	test("inline passes the parameters to the component's types", () => {
		const row = file`
			<script lang="ts" generics="const T extends Base = Base">
				type Base = { id: number };
				type Pair<A> = [A, T];
				interface Props {
					pair: Pair<string>;
				}

				let { pair }: Props = $props();
			</script>

			{pair[1].id}
		`;
		const text = inline_row(
			row,
			host('\ttype Base = 1;\n\tlet a: Base = $state(1);\n', ' lang="ts"')
		);
		for (const part of [
			'type Pair<T extends RowBase, A> = [A, T];',
			'interface Props<T extends RowBase> {\n\t\tpair: Pair<T, string>;',
			'<svelte:template name="Row" generics="const T extends RowBase = RowBase">',
			'{let { pair }: Props<T> = $props()}'
		]) {
			expect(text).toContain(part);
		}
	});
});

describe('namespace', () => {
	test('a nested template takes that of the one around it', () => {
		const main = `<svelte:template name="Group"><svelte:options namespace="svg" />
			<svelte:template name="Link"><a href="/">a</a></svelte:template><Link />
		</svelte:template><svg><Group /></svg>`;
		expect(ejected({ 'main.svelte': main })['Link.svelte']).toContain('namespace="svg"');
	});

	test("an inlined component does not take its host's", () => {
		expect(
			inline_row('<a href="/">a</a>', `<svelte:options namespace="svg" />${host()}`)
		).toContain('<svelte:template name="Row">\n\t<svelte:options namespace="html" />');
	});
});

test.each([
	['<p>{$votes}</p>', '<svelte:template name="Row">'],
	['{#key $votes}<p></p>{/key}', '<svelte:template name="Row" isolated>']
])('a component with no rune that is %s becomes %s in a host with runes', (markup, tag) => {
	const row = `<script>import { votes } from './votes.js';</script>${markup}`;
	expect(inline_row(row, host('\tlet a = $state();\n'))).toContain(tag);
});
