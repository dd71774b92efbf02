import { expect, test } from 'vitest';
import { run_sample, stock } from '../../../svelte/tests/runner/index.js';
import { ejected, extracted, file } from './support.js';

const SCRIPT = `<script>
	import { flip } from 'svelte/animate';

	let { rows } = $props();
</script>
`;

function list(body, { attributes = 'let:row', tag = '<Row {row} />', script = SCRIPT } = {}) {
	const template = `<svelte:template name="Row" ${attributes}>\n${body}\n</svelte:template>`;
	return { 'main.svelte': `${script}${template}\n{#each rows as row (row.id)}\n${tag}\n{/each}\n` };
}

test('eject writes the markup in place, with its props and styles', () => {
	const main = file`
		<script>
			import { flip } from 'svelte/animate';

			let { rows } = $props();
		</script>

		<svelte:template name="Row">
			{let { item, i, mark = '-' } = $props()}
			{let open = $state(false)}
			<li animate:flip class={{ open }}><b>{mark}{i}</b> <i>{item.name}</i></li>

			<style>
				li {
					margin: 0;
				}

				b::after {
					content: '.';
				}
			</style>
		</svelte:template>

		<b>Rows</b>
		<ul>
			{#each rows as row, i (row.id)}
				<Row item={row} i={i + 1} />
			{/each}
		</ul>

		<style>
			ul > li {
				padding: 0;
			}
		</style>
	`;
	expect(ejected({ 'main.svelte': main })).toMatchSnapshot();

	const windows = (text) => `\uFEFF${text.replaceAll('\n', '\r\n')}`;
	expect(ejected({ 'main.svelte': windows(main) })['main.svelte']).toBe(
		windows(ejected({ 'main.svelte': main })['main.svelte'])
	);
});

test.each([
	[
		'a prop that hides the item',
		'<p animate:flip>{row}</p>',
		{ tag: '<Row row={row.id + 1} />' },
		'2'
	],
	['text', '<p animate:flip>{row}</p>', { tag: '<Row row="a{row.none}&amp;{row.id}" />' }, 'a&1'],
	['a pattern', '<p animate:flip>{id}</p>', { attributes: 'let:row={{ id }}' }, '1'],
	[
		'a prop that is not passed',
		'<p animate:flip>{typeof row}</p>',
		{ tag: '<Row />' },
		'undefined'
	],
	[
		'a name that a block inside hides',
		'<p animate:flip>{#each [5] as row}{row}{item.id}{/each}</p>',
		{ attributes: 'let:item', tag: '<Row item={row} />' },
		'51'
	],
	[
		'a declaration that hides the item',
		'{const { row } = $derived({ row: id })}<p animate:flip>{row}</p>',
		{ attributes: 'let:id', tag: '<Row id={row.id} />' },
		'1'
	],
	[
		'defaults and rest props',
		'{let { a = 2, b = 3, ...rest } = $props()}<p animate:flip>{a}{b}{rest.c}{rest["d-e"]}</p>',
		{ attributes: '', tag: '<Row a={row.none} b={row.id} c d-e="f" />' },
		'21truef'
	],
	[
		'a binding',
		'{let { value = $bindable() } = $props()}<p animate:flip>{value}<input bind:value /></p>',
		{ attributes: '', tag: '<Row bind:value={row.id} />' },
		'1'
	],
	[
		'content',
		'<p animate:flip>{row}<slot>c</slot></p>',
		{ tag: '<Row row="a">{row.id}</Row>' },
		'a1'
	],
	['a fallback', '<p animate:flip><slot>{row.id}</slot></p>', {}, '1'],
	[
		'children',
		'<p animate:flip>{@render children?.()}</p>',
		{ attributes: 'let:children', tag: '<Row>{row.id}</Row>' },
		'1'
	],
	[
		'another template',
		'<p animate:flip><svelte:template name="Id">{row.id}</svelte:template><Id /></p>',
		{},
		'1'
	]
])('in place: %s', (_, body, options, text) => {
	const config = `export default {
		mode: 'runes',
		props: { rows: [{ id: 1 }] },
		test: ({ texts }) => texts('p', [${JSON.stringify(text)}])
	}`;
	const files = { ...ejected(list(body, options)), '_config.js': config };
	return run_sample({ name: 'list', files }, { svelte: stock, variants: ({ async }) => !async });
});

test.each([
	['7:17', 'this slot has a name or props', '<p animate:flip><slot name="a" /></p>', {}],
	['7:1', 'its effect needs a component', '{$effect(() => {})}<p animate:flip></p>', {}],
	['7:1', 'an animated element must be alone', '<svelte:window /><p animate:flip></p>', {}],
	['7:1', 'an animated element must be alone', '{#snippet a()}{/snippet}<p animate:flip></p>', {}],
	[
		'7:25',
		'it names its type parameter',
		'<p animate:flip>{row as T}</p>',
		{ attributes: 'let:row generics="T"' }
	],
	['10:6', 'only a component takes a spread', '<p animate:flip></p>', { tag: '<Row {...row} />' }],
	['7:18', 'it subscribes to its own `row`', '<p animate:flip>{$row}</p>', {}],
	['7:12', 'this call may need its context', '{const a = rows.at(0)}<p animate:flip>{a}</p>', {}],
	[
		'10:1',
		'it uses `row`, which means something else',
		'<p animate:flip>{row}</p>',
		{ attributes: '' }
	],
	[
		'7:45',
		'it renders itself',
		'<p animate:flip>{#each row.all as row (row)}<Row {row} />{/each}</p>',
		{}
	]
])('refuses at %s, since %s', (place, reason, body, options) => {
	expect(() => ejected(list(body, options))).toThrow(
		`main.svelte:${place}: \`Row\` has \`animate:\` on its root, so it cannot be a file. Nor can its markup replace its tags, since ${reason}`
	);
});

test('a later refusal names its line in the file as written', () => {
	const { 'main.svelte': main } = list('<p animate:flip>\n\n\n</p>');
	const bound = '{#if rows}<svelte:template bind:this={rows} />{/if}';
	expect(() => ejected({ 'main.svelte': main + bound })).toThrow(
		/^main.svelte:15:28: `bind:this` on this definition/
	);
});

test('a refusal in markup that was put in place names the place in its template', () => {
	const bound = '{#if rows}<svelte:template bind:this={rows} />{/if}';
	expect(() => ejected(list(`\t\t<p animate:flip>\n\t\t\t${bound}\n\t\t</p>`))).toThrow(
		/^main.svelte:8:31: `bind:this` on this definition/
	);
});

test('extract refuses, and says what to do', () => {
	expect(() => extracted(list('<p animate:flip></p>'), 'Row')).toThrow(
		/^main.svelte:7:4: .+ cannot be a file\. Put the animated element into the `{#each}`/
	);
});

test("the template's description does not become the host's", () => {
	const files = ejected(list('<!-- @component A row. -->\n<p animate:flip></p>'));
	expect(files['main.svelte']).not.toContain('@component');
});
