import { analyze } from 'svelte/compiler';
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
		'src/lib/ui/e.png': '',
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
	const result = inlined(files, 'Card', { path: 'src/routes/+page.svelte' });
	delete result['src/lib/ui/e.png'];
	expect(result).toMatchSnapshot();
});

describe('from another folder', () => {
	const move = (card, others, folder = 'ui') =>
		inlined(
			{
				'main.svelte': `<script>import Card from './${folder}/Card.svelte';</script><Card />`,
				[`${folder}/Card.svelte`]: card,
				...Object.fromEntries(others.map((path) => [path, '']))
			},
			'Card'
		)['main.svelte'];

	const style = (css, attributes = '') => `<p></p><style${attributes}>${css}</style>`;
	const script = (code) => `<script>\n${code}\nlet a = 1;</script>{a}`;
	const FILES = ['ui/a.png', 'ui/base.css', 'ui/_vars.scss'];

	test.each([
		[style('p { background: url(pics/star) }'), 'url(pics/star)'],
		[style('p { background: url(a.png?v=1#b) }'), 'url(./ui/a.png?v=1#b)'],
		[style('p { background: image-set("a.png" 1x) }'), 'image-set("./ui/a.png" 1x)'],
		[style('p { content: "url(./a.png)" }'), '"url(./a.png)"'],
		[style('@import "base.css";@import "tailwindcss";'), '"./ui/base.css";@import "tailwindcss"'],
		[style('@import url(./base.css);'), 'url(./ui/base.css)'],
		[style('@reference "../app.css";'), '@reference "./app.css"'],
		[style("// it's\n@use 'vars';\n$a: 1;", ' lang="scss"'), "@use './ui/vars'"],
		[style('', ' src="./base.css"'), 'src="./ui/base.css"'],
		['<enhanced:img src="./a.png?w=1" alt="" />', 'src="./ui/a.png?w=1"'],
		['<img src="./a.png" alt="" />', 'src="./a.png"'],
		[script("/** @type {import('./types.js').A} */"), "import('./ui/types.js').A"],
		[script("/** @import { A } from '../types.js' */"), "from './types.js'"],
		[script("/** Like import('./a.js'). */"), "import('./a.js')"],
		[script("new URL('a.png', import.meta.url);"), "new URL('./ui/a.png'"],
		[script("import.meta.env.BASE_URL.concat('./a');"), "concat('./a')"],
		[script("Object.values(import.meta.glob(['./*.js', '!./a.js']));"), "'./ui/*.js', '!./ui/a.js'"]
	])('%s has %s', (card, expected) => {
		expect(move(card, FILES)).toContain(expected);
	});

	test('quotes a path that needs it', () => {
		expect(move(style('p { background: url(./a.png) }'), [], '(app)')).toContain(
			'url("./(app)/a.png")'
		);
	});

	test.each([
		[script("import.meta.glob('./*.js')['./a.js'];"), [], 'Card.svelte:2:1: the keys of'],
		[style('p { background: url(pics/star) }'), ['pics/star'], 'would name a file beside']
	])('refuses %s', (card, others, message) => {
		expect(() => move(card, others)).toThrow(message);
	});
});

describe('a type whose name the host has too', () => {
	const merge = (declaration, module = '') =>
		inlined(
			{
				'main.svelte': file`
					<script lang="ts">
						import Card from './Card.svelte';

						interface Props {
							name: string;
						}

						let { name }: Props = $props();
					</script>

					<Card title={name} />
				`,
				'Card.svelte': `${module}<script lang="ts">\n\t${declaration}\n\n\tlet { title }: Props = $props();\n</script>\n\n<h1>{title}</h1>\n`
			},
			'Card'
		)['main.svelte'];

	test('is renamed, and keeps its comments', () => {
		expect(
			merge('/** Of a card. */\n\tinterface Props {\n\t\t/** Shown. */\n\t\ttitle: string;\n\t}')
		).toBe(file`
			<script lang="ts">
				/** Of a card. */
				interface CardProps {
					/** Shown. */
					title: string;
				}

				interface Props {
					name: string;
				}

				let { name }: Props = $props();
			</script>

			<svelte:template name="Card">
				{let { title }: CardProps = $props()}

				<h1>{title}</h1>
			</svelte:template>

			<Card title={name} />
		`);
	});

	test.each([
		['type Props = { title: string };', '', 'type CardProps = { title: string };'],
		[
			"import type { Props } from './t.ts';",
			'',
			"import type { Props as CardProps } from './t.ts';"
		],
		['', '<script module lang="ts">type Props = { title: 1 };</script>', 'type CardProps = {']
	])('is renamed in %s%s', (declaration, module, expected) => {
		const text = merge(declaration, module);
		expect(text).toContain(expected);
		expect(text).toContain('{let { title }: CardProps = $props()}');
	});

	test.each([
		'type Props = { title: string; same?: typeof title };',
		'type Props = {}; type $$Slots = {};'
	])('stays in an isolated template with %s', (declaration) => {
		expect(merge(declaration)).toContain(`isolated>\n\t<script lang="ts">\n\t\t${declaration}`);
	});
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

describe('a host that imports more than the component', () => {
	const script = (code, attributes = '') => `<script lang="ts"${attributes}>\n${code}\n</script>\n`;
	const USE = "import Pick, { type Option } from './Pick.svelte';\nconst all: Option[] = [];";
	const inline_pick = (host_script, pick, options) =>
		inlined(
			{ 'main.svelte': `${host_script}\n<Pick />\n`, 'Pick.svelte': `${pick}\n<b>pick</b>\n` },
			'Pick',
			options
		);

	/** The names that a file uses and does not declare. */
	const undeclared = (text) =>
		analyze(text)
			.references.filter(({ binding, kind }) => !binding && kind !== 'rune')
			.map(({ name }) => name);

	test.each([
		['a type', USE, 'export type Option = string;\nlet { all }: { all?: Option[] } = $props();'],
		['an interface', USE, '/** One choice. */\nexport interface Option { id: number }'],
		['a list of types', USE, 'type Option = string;\nexport type { Option };'],
		[
			'a type that names others',
			USE,
			"import { type Snippet, tick } from 'svelte';\ntype Id = number;\nexport type Option = { id: Id; label: Snippet };\ntick();"
		],
		[
			'a type that names one which the host has too',
			`${USE}\ntype Id = string;`,
			'type Id = number;\nexport type Option = { id: Id };'
		],
		[
			'a type under another name',
			"import Pick from './Pick.svelte';\nimport type { Option as Choice } from './Pick.svelte';\nconst all: Choice[] = [];",
			'export type Option = string;'
		]
	])('gets %s from the instance script', async (_, code, pick) => {
		const files = inline_pick(script(code), script(pick));
		expect(Object.keys(files)).toEqual(['main.svelte']);
		expect(files['main.svelte']).not.toContain('Pick.svelte');
		expect(undeclared(files['main.svelte'])).toEqual([]);
		expect(files['main.svelte']).toMatchSnapshot();
		await run(files, `{ html: '<b>pick</b>' }`);
	});

	const PICK = "import Pick from './Pick.svelte';";
	test.each([
		[
			'a type that needs the instance',
			script(USE),
			script('let size = 1;\nexport type Option = typeof size;')
		],
		['a generic type', script(USE), script('export type Option = T;', ' generics="T"')],
		[
			'a type by `import()`',
			script(`${PICK}\nlet a: import('./Pick.svelte').Option;`),
			script('export type Option = 1;')
		],
		['it again by `import()`', script(`${PICK}\nconst load = () => import('./Pick.svelte');`), ''],
		[
			'it to export it',
			script("export { default as Other } from './Pick.svelte';", ' module') + script(PICK),
			''
		]
	])('keeps the file if it imports %s', (_, host_script, pick) => {
		const files = inline_pick(host_script, pick);
		expect(Object.keys(files)).toEqual(['main.svelte', 'Pick.svelte']);
		expect(files['main.svelte']).toContain('<svelte:template name="Pick"');
		expect(undeclared(files['main.svelte'])).toEqual([]);
	});

	test('still imports the type from a file that stays', () => {
		const files = inline_pick(script(USE), script('export type Option = string;'), {
			reason_to_keep: () => 'it is in use'
		});
		expect(files['main.svelte']).toContain("import { type Option } from './Pick.svelte';");
	});
});

test("the host's description does not pass for the template's", () => {
	const main =
		"<script>\n\timport Card from './Card.svelte';\n</script>\n<!-- @component A page. -->\n<Card />\n";
	const files = extracted(
		inlined({ 'main.svelte': main, 'Card.svelte': '<b></b>' }, 'Card'),
		'Card'
	);
	expect(files['main.svelte']).toContain('@component');
	expect(files['Card.svelte']).not.toContain('@component');
});
