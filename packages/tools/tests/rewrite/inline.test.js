import { describe, expect, test } from 'vitest';
import { run_sample } from '../../../svelte/tests/runner/index.js';
import { extracted, file, inlined } from './support.js';

const host = (rest = '') =>
	`<script>\n\timport Card from './Card.svelte';\n${rest}</script>\n\n<Card title="a" />\n`;

function run(files, config) {
	const sample = { name: 'inlined', files: { ...files, '_config.js': `export default ${config}` } };
	return run_sample(sample, { strict: false, variants: ({ async }) => !async });
}

test.each([
	[
		'runes',
		file`
			<script>
				import { format } from './format.js';

				let { rows } = $props();
			</script>

			<svelte:template name="Row" let:row let:class={kind}>
				{@const text = format(row)}

				<li class={kind}><slot />{text}</li>

				<style>
					li {
						margin: 0;
					}
				</style>
			</svelte:template>

			{#each rows as row (row)}<Row {row} />{/each}
		`
	],
	[
		'legacy',
		file`
			<script>
				export let rows;
			</script>

			<svelte:template name="Row" let:row>
				<li>{row}</li>
			</svelte:template>

			{#each rows as row (row)}<Row {row} />{/each}
		`
	],
	[
		'isolated',
		file`
			<svelte:template name="Row" isolated>
				<script>
					// Counts clicks.
					let count = $state(0);
				</script>

				<button onclick={() => count++}>{count}</button>
			</svelte:template>

			<Row />
		`
	]
])('undoes extract: %s', (_, text) => {
	for (const each of [text, `\uFEFF${text.replaceAll('\n', '\r\n')}`]) {
		const files = { 'main.svelte': each };
		expect(inlined(extracted(files, 'Row'), 'Row')).toEqual(files);
	}
});

test("isolates a component that the host's styles would reach", () => {
	const card = '<script>\n\tlet { title } = $props();\n</script>\n\n<p>{title}</p>\n';
	const with_rule = (selector) =>
		inlined(
			{ 'main.svelte': `${host()}<style>${selector} { top: 0 }</style>`, 'Card.svelte': card },
			'Card'
		);

	expect(with_rule('p')['main.svelte']).toContain('<svelte:template name="Card" isolated>');
	expect(with_rule('h1')['main.svelte']).toContain('<svelte:template name="Card" let:title>');
});

test('makes paths lead to the same files', () => {
	const files = {
		'src/routes/+page.svelte': `<script>import Card from '$lib/ui/Card.svelte';</script><Card />`,
		'src/lib/ui/Card.svelte': file`
			<script>
				import a from '../a.js';
				import b from 'b';

				const c = import('./c.js');
				const d = new URL('./d.png', import.meta.url);
			</script>

			<p>{a}{b}{c}{d} ./text</p>

			<style>
				p {
					background: url(e.png), url('./f.png'), url(/g.png), url('data:,h');
				}
			</style>
		`
	};
	expect(inlined(files, 'Card', { path: 'src/routes/+page.svelte' })).toMatchSnapshot();
});

test('merges a module script, and follows renamed and recursive imports', async () => {
	const files = inlined(
		{
			'main.svelte': file`
				<script>
					import Branch, { limit as deepest } from './Tree.svelte';
				</script>

				<Branch depth={0} />{deepest}
			`,
			'Tree.svelte': file`
				<script module>
					export const limit = 2;
				</script>

				<script>
					import Self from './Tree.svelte';

					let { depth } = $props();
				</script>

				<b>{depth}</b>{#if depth < limit}<Self depth={depth + 1} />{/if}
			`
		},
		'Branch'
	);
	expect(Object.keys(files)).toEqual(['main.svelte']);
	await run(files, `{ html: '<b>0</b><b>1</b><b>2</b>2' }`);
});

test.each([
	['Other', 'x', 'main.svelte: the file imports no .svelte file as "Other". It imports Card'],
	['Card', undefined, 'main.svelte:2:2: there is no file'],
	['Card', '<p>{#if}</p>', /Card.svelte:1:\d+: /],
	['Card', '<p>{location}</p>', 'Card.svelte:1:5: the global `location` would be hidden'],
	[
		'Card',
		'<script module>\nconst location = 1;</script>',
		"Card.svelte:2:7: `location` would join the host's `<script module>`"
	],
	['Card', '<svelte:options customElement="a-b" />', 'cannot define a custom element']
])('refuses %s: %s', (name, card, message) => {
	const files = { 'main.svelte': host('\tconst location = 0;\n'), 'Card.svelte': card };
	expect(() => inlined(files, name)).toThrow(message);
});

test('refuses to split the state of a module whose file stays', () => {
	const files = { 'main.svelte': host(), 'Card.svelte': '<script module>let count = 0;</script>' };
	expect(() => inlined(files, 'Card', { reason_to_keep: () => 'b.js mentions it' })).toThrow(
		'Card.svelte:1:16: this `<script module>` would run twice'
	);
});

describe('svelte-infile-components', () => {
	const INFILE = file`
		<script lang="ts">
		  import Tally from 'infile:ClickTally.svelte';

		  const rule: string = \`
		---
		<template id="No">\`;
		</script>

		<Tally step={rule.length} />

		<style>
		  button {
		    opacity: 0.5;
		  }
		</style>

		---

		<template id="ClickTally">
		  <script lang="ts">
		    import Strong from 'infile:strong-text.svelte';

		    let { step }: { step: number } = $props();
		    let total = $state(0);
		  </script>

		  <svelte:window onresize={() => (total = 0)} />
		  <button onclick={() => (total += step)}><Strong>{total}</Strong></button>

		  <style>
		    button {
		      order: 2;
		    }
		  </style>
		</template>
		<!-- The last one. -->

		---

		<template id="strong-text">
		  <b><slot /></b>
		</template>
	`;
	const convert = (text, name) => inlined({ 'main.svelte': text }, name);

	test('becomes isolated templates that work', async () => {
		const files = convert(INFILE);
		expect(files['main.svelte']).toMatchSnapshot();
		await run(
			files,
			`{ test({ click, html, style }) {
				click('button');
				html('<button><b>23</b></button>');
				style('button', 'order', '2');
				style('button', 'opacity', '1');
			} }`
		);
	});

	test('is converted whole, also when one component is named', () => {
		expect(convert(INFILE, 'Tally')).toEqual(convert(INFILE));
	});

	test('keeps CRLF and a byte-order mark', () => {
		const windows = (text) => `\uFEFF${text.replaceAll('\n', '\r\n')}`;
		expect(convert(windows(INFILE))['main.svelte']).toBe(windows(convert(INFILE)['main.svelte']));
	});

	test.each([
		['<p>plain</p>', 'found no `---`'],
		[INFILE.replace('id="strong-text"', 'id="bold"'), 'main.svelte:21:25: no `<template>` in this'],
		[INFILE.replace(' id="strong-text"', ''), 'main.svelte:40:1: this `<template>` needs an `id`'],
		[`${INFILE}<p>stray</p>`, 'main.svelte:43:1: this belongs to no component'],
		[INFILE.replace('<b>', '<b {>'), 'main.svelte:41:']
	])('refuses a broken file (%#)', (text, message) => {
		expect(() => convert(text)).toThrow(message);
	});
});
