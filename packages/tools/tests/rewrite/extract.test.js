import { describe, expect, test } from 'vitest';
import { extract as extract_changes } from '../../src/rewrite/extract.ts';
import { ejected, extracted, file } from './support.js';

const extract = (text, target, options) => extracted({ 'main.svelte': text }, target, options);

const LIST = file`
	<script lang="ts">
		import { format, parse } from './format.ts'; // both ways
		import type { Unit } from './units.ts';
		import Icon from './Icon.svelte';

		/** One line of the bill. */
		interface Line {
			price: number;
			unit: Unit;
		}

		let { text }: { text: string } = $props();
		let picked = $state<Line>();
		let total = $state(0);
	</script>

	<!-- Größe: one row -->
	<svelte:template name="Row" let:line>
		<!-- In cents. -->
		{@const price = (line as Line).price}

		<li class="row">
			<Icon />
			<button onclick={() => ((picked = line), (total += price))}>{format(price)} {text}</button>
		</li>

		<style>
			button {
				border: 0;
			}
		</style>
	</svelte:template>

	<ul>
		{#each parse(text) as line (line)}
			<Row {line} />
		{/each}
	</ul>
	<svelte:component
		this="Row"
		line={picked}
	/>

	<style>
		/* The list itself. */
		ul {
			margin: 0;
		}

		/* Rows fade in. */
		.row,
		ul {
			animation: fade 1s;
		}

		@media (width < 40em) {
			.row {
				padding: 0;
			}
		}

		@keyframes fade {
			from {
				opacity: 0;
			}
		}
	</style>
`;

test('moves a template with its captures, imports, types, comments and styles', () => {
	expect(extract(LIST, 'Row')).toMatchSnapshot();
});

describe('keeps how a file is written', () => {
	const each_file = (files, change) =>
		Object.fromEntries(Object.entries(files).map(([path, text]) => [path, change(text)]));

	test.each([
		['a byte-order mark', (text) => `\uFEFF${text}`],
		['CRLF', (text) => text.replaceAll('\n', '\r\n')],
		['both', (text) => `\uFEFF${text.replaceAll('\n', '\r\n')}`],
		['two spaces', (text) => text.replaceAll('\t', '  ')],
		['double quotes', (text) => text.replaceAll("'", '"')]
	])('%s', (_, change) => {
		expect(extract(change(LIST), 'Row')).toEqual(each_file(extract(LIST, 'Row'), change));
	});

	test('mixed line ends', () => {
		const text =
			'<svelte:template name="A">\r\n\t<b>a</b>\r\n</svelte:template>\r\n<p>1</p>\n<A />\r\n';
		const files = extract(text, 'A');
		expect(files['main.svelte']).toMatch(/<\/script>\n\n<p>1<\/p>\n<A \/>\r\n$/);
		expect(files['A.svelte']).toBe('<b>a</b>\n');
	});
});

describe('finds the template', () => {
	const TWO = file`
		{#if Math.random()}
			<svelte:template name="table-row">one</svelte:template>
			<svelte:component this="table-row" />
		{:else}
			<svelte:template name="table-row">two</svelte:template>
			<svelte:component this="table-row" />
		{/if}
	`;

	test('by line', () => {
		expect(extract(TWO, 'table-row', { line: 5 })['TableRow.svelte']).toBe('two\n');
	});

	test('by an offset into text with CRLF and a byte-order mark', () => {
		const text = TWO.replaceAll('\n', '\r\n');
		const end = text.lastIndexOf('</svelte:template>') + '</svelte:template'.length;
		expect(extract(`\uFEFF${text}`, end)['TableRow.svelte']).toBe('\uFEFFtwo\r\n');
	});

	test.each([
		['table-row', 'main.svelte:2:2: "table-row" is defined on line 2 and on line 5'],
		['Row', 'main.svelte: the file has no template "Row". It has table-row'],
		[0, 'main.svelte:1:1: there is no template here']
	])('or says why not: %s', (target, message) => {
		expect(() => extract(TWO, target)).toThrow(message);
	});
});

test('takes along the templates that it uses, and leaves the others', () => {
	const text = file`
		<script>
			let { kind } = $props();
		</script>

		<svelte:template name="badge"><b>{kind}</b></svelte:template>
		<svelte:template name="Person">
			<svelte:template name="Name">Ada</svelte:template>
			<Name /><svelte:component this="badge" />
		</svelte:template>
		<svelte:template name="Other">other</svelte:template>

		<Person /><Other />
	`;
	expect(extract(text, 'Person')).toMatchSnapshot();
});

describe('never takes the name of another file', () => {
	const files = {
		'main.svelte': '<svelte:template name="Row">row</svelte:template><Row />',
		'Row.svelte': 'mine'
	};

	test('extract asks for another', () => {
		expect(() => extracted(files, 'Row')).toThrow('main.svelte:1:1: Row.svelte exists already');
		expect(extracted(files, 'Row', { as: 'Line' })).toMatchObject({
			'main.svelte': expect.stringContaining('<Line />'),
			'Line.svelte': 'row\n',
			'Row.svelte': 'mine'
		});
		expect(() => extracted(files, 'Row', { as: '../Line' })).toThrow('cannot name a component');
	});

	test('eject finds one', () => {
		expect(ejected(files)).toMatchObject({ 'MainRow.svelte': 'row\n', 'Row.svelte': 'mine' });
	});

	test('not even in another case', () => {
		const text = '<svelte:template name="Ab" /><svelte:template name="AB" /><Ab /><AB />';
		expect(Object.keys(ejected({ 'ab.svelte': text }))).toEqual([
			'ab.svelte',
			'AbAb.svelte',
			'AbAB2.svelte'
		]);
	});
});

test.each([
	['let value: string | null = null', 'string | null'],
	['let value = $state<number>()', 'number | undefined'],
	['let value = $state.deep(1)', 'number'],
	["const value = $derived.deep(['a'])", 'string[]'],
	["const value = ['a', 'b']", 'string[]'],
	['function value(a: number, b = 1): void {}', '(a: number, b?: any) => void'],
	['let { value }: { value?: Date } = $props()', 'Date | undefined'],
	['type P = { value?: 1 }; let { value = 1 }: P = $props()', "Exclude<P['value'], undefined>"],
	['const other = 1; let value: typeof other = 1', 'number'],
	['const value = Math.random()', 'any']
])('types the prop for `%s`', (declaration, type) => {
	const text = `<script lang="ts">${declaration}</script><svelte:template name="A">{value}</svelte:template><A />`;
	expect(extract(text, 'A', { runes: true })['A.svelte']).toContain(`{ value: ${type} }`);
});

test('takes along generics, exported types and JSDoc types', () => {
	const typescript = file`
		<script module lang="ts">
			export interface Row {
				id: number;
			}
		</script>

		<script lang="ts" generics="T extends Row">
			let { rows }: { rows: T[] } = $props();
		</script>

		{#each rows as row (row.id)}
			<svelte:template name="Cell">{row.id}</svelte:template>
			<Cell />
		{/each}
	`;
	expect(extract(typescript, 'Cell')['Cell.svelte']).toMatchSnapshot();

	const javascript = file`
		<script>
			/** @typedef {{ label: string }} FieldProps */
			/** @typedef {number} Other */
			let count = $state(0);
		</script>

		<svelte:template name="Field">
			{let /** @type {FieldProps} */ { label } = $props()}
			{label}{count}
		</svelte:template>
		<Field label="a" />
	`;
	expect(extract(javascript, 'Field')['Field.svelte']).toMatchSnapshot();
});

test('keeps the mode of both files', () => {
	const text = file`
		<script>
			import { name } from './name.js';
		</script>

		<svelte:template name="A">{let n = $state(0)}{n}</svelte:template>
		<svelte:template name="B">{name}</svelte:template>
		<A /><B />{name}
	`;
	const files = ejected({ 'main.svelte': text });
	expect(files['main.svelte']).toMatch(/^<svelte:options runes \/>/);
	expect(files['B.svelte']).toMatch(/^<svelte:options runes \/>/);
	expect(files['A.svelte']).not.toContain('svelte:options');
});

test('writes out nested rules that cross files', () => {
	const text = file`
		<svelte:template name="Item"><li><b>item</b></li></svelte:template>
		<nav class="menu"><ul><Item /></ul></nav>

		<style>
			nav {
				/* Sticks. */
				top: 0;

				li:hover {
					color: red;
				}

				@media print {
					display: none;

					& b {
						color: black;
					}
				}
			}
		</style>
	`;
	expect(extract(text, 'Item')).toMatchSnapshot();
});

test("moves a template's Sass as it is", () => {
	const style = '<style lang="scss">\n\t// note\n\t$gap: 1px;\n\tb { margin: $gap; }\n</style>';
	const text = `<svelte:template name="A">\n<b>a</b>\n${style}\n</svelte:template>\n<A />`;
	expect(extract(text, 'A')['A.svelte']).toBe(`<b>a</b>\n${style}\n`);
});

test.each([
	['<svelte:template name="A"><b></svelte:template', /^main.svelte:1:\d+: /],
	['<svelte:template name="A" /><style lang="scss">$a: 1;</style></p>', /^main.svelte:1:\d+: /],
	[
		'<svelte:template name="A" /><svelte:component this="B" />',
		/^main.svelte:1:\d+: .*\(inline_template_unknown\)/
	],
	[
		'<script>export let rows;</script>\n{#each rows as row}<svelte:template name="A">{row}</svelte:template>{[A]}{/each}',
		'main.svelte:2:20: `A` is used as a value and captures a variable of its block'
	],
	[
		'<script>import { o } from "./o.js"; export let a;</script>\n<svelte:template name="A"><input bind:value={o.x} /></svelte:template><A />',
		'main.svelte:2:46: a template mutates the import `o`'
	],
	[
		'<script lang="ts">class Box {}</script>\n<svelte:template name="A" let:x>{x as Box}</svelte:template><A />',
		"main.svelte:2:39: the type `Box` belongs to the host's instance"
	],
	[
		'<script>let state = $state(0);</script>\n<svelte:template name="A">{let n = $state(0)}{n}{state}</svelte:template><A />',
		/^main.svelte:2:1: .*\(store_rune_conflict\)/
	],
	[
		'<svelte:template name="A"><b>a</b></svelte:template><A />\n<style lang="scss">$a: 1px;</style>',
		'main.svelte:2:1: only a preprocessor can tell'
	]
])('refuses %s', (text, message) => {
	expect(() => extract(text, 'A')).toThrow(message);
});

test('a string after `&&` becomes the component, with no lookup', () => {
	const files = ejected({
		'main.svelte': file`
			<script>
				let { open } = $props();
			</script>

			<svelte:template name="panel"><p>open</p></svelte:template>
			<svelte:template name="other"><p>other</p></svelte:template>
			<svelte:component this={open && 'panel'} />
		`
	});

	expect(files['main.svelte']).toContain('<svelte:component this={open && Panel} />');
	expect(files['main.svelte']).not.toMatch(/lookupComponent|Other/);
});

describe('a `@component` comment', () => {
	const [of_host, of_row] = ['list', 'row'].map((text) => `<!-- @component A ${text}. -->`);
	const row = (body = '') =>
		`<svelte:template name="Row" export>${body}<li></li></svelte:template>`;
	const descriptions = (text) => text.match(/<!-- @component.*?-->/g) ?? [];

	test.each([
		['right above the definition', `${of_row}\n${row()}`, [], [of_row]],
		["below the host's", `${of_host}\n\n${of_row}\n${row()}`, [of_host], [of_row]],
		['in the body', `${of_host}\n${row(of_row)}`, [of_host], [of_row]],
		['above a declaration', row(`${of_row}\n{const a = 1}`), [], [of_row]],
		['that a blank line sets apart', `${of_host}\n\n${row()}`, [of_host], []]
	])('%s stays with what it describes', (_, text, in_host, in_row) => {
		const files = ejected({ 'main.svelte': text });
		expect(descriptions(files['main.svelte'])).toEqual(in_host);
		expect(descriptions(files['Row.svelte'])).toEqual(in_row);
	});
});

test.each([
	['<button onclick={() => alert(name)}></button>', 'user.name', 'user?.name'],
	['{#if $$props.open}{name}{/if}', "user['name'].at(0)", "user?.['name'].at(0)"],
	['<b title={name}>{#if true}{name}{/if}</b>', 'user.name', 'user.name'],
	['<button onclick={() => alert(name)}></button>', 'fixed.name', 'fixed.name']
])('in legacy mode, the prop for %s is passed `%s` as `%s`', (body, given, passed) => {
	const text = `<script>export let user; const fixed = {};</script>
<svelte:template name="A" let:name>${body}</svelte:template><A name={${given}} />`;
	expect(extract(text, 'A')['main.svelte']).toContain(`<A name={${passed}} />`);
});

test.each([
	['{#key data}<input />{/key}', true],
	['{#key data.id}<input />{/key}', false],
	['<input value={data} />', false]
])('the file for %s needs a call to keep its context: %s', (body, is_needed) => {
	const text = `<svelte:template name="A" let:data>${body}</svelte:template><A />`;
	expect(extract(text, 'A', { runes: true })['A.svelte'].includes('getAllContexts();')).toBe(
		is_needed
	);
});

test.each([
	['<Input bind:value={$name} />', '{$name}', [/subscribe/, /start value/]],
	['<Input bind:value={$name} />', '', [/subscribe/]],
	['<Input bind:value={user.role} />', '{user.role}', [/start value/]],
	['<Input bind:value={own} />', '{own}', []],
	['<input bind:value={user.role} />', '{user.role}', []]
])('what is said of %s beside "%s"', (body, rest, expected) => {
	const text = `<script>import { Input, name, user } from './lib.js'; let own = $state();</script>
${rest}<svelte:template name="A">${body}</svelte:template><A />`;
	const [, { caveats }] = extract_changes('main.svelte', text, 'A');
	expect(caveats).toEqual(expected.map((pattern) => expect.stringMatching(pattern)));
});
