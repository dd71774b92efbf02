import official from 'eslint-plugin-svelte';
import ts from 'typescript-eslint';
import { describe, expect, test } from 'vitest';
import plugin from '../src/index.ts';
import { create_linter, summarize } from './lint.js';

const template = (attributes, body) => `<svelte:template ${attributes}>${body}</svelte:template>`;
const isolated = (body) => `${template('name="Own" isolated', `\n${body}\n`)}\n<Own />`;
const script = (code, attributes = '') => `<script${attributes}>\n${code}\n</script>\n`;

/** Each row is a title, a file, and the reports that it must get, however it is saved. */
function cases(rows, options) {
	const lint = create_linter(options);
	test.for(rows)('%s', async ([, source, ...expected]) => {
		for (const text of [source, `\uFEFF<!-- é 😀 -->\n${source}`.replaceAll('\n', '\r\n')]) {
			expect(summarize(text, await lint(text))).toEqual(expected);
		}
	});
}

describe('names', () => {
	cases([
		['are visible before the definition', `<Row />${template('name="Row"', '')}`],
		['are visible in the script', script('console.log(Row);') + template('name="Row"', '')],
		['can be exported', script('export { Row };', ' module') + template('name="Row"', '')],
		['are reported when unused', template('name="Row"', ''), 'no-unused-vars Row'],
		[
			'end with their fragment',
			`<div>${template('name="Row"', '')}<Row /></div><Row />`,
			'no-undef Row'
		],
		[
			'are not used by a string that ends otherwise',
			`${template('name="TextCell"', '')}${template('name="Row"', '')}<svelte:component this="{name}Cell" />`,
			'no-unused-vars Row'
		],
		[
			'are not used by a choice between others',
			`${template('name="Cell"', '')}${template('name="Row"', '')}<svelte:component this={name && 'Cell'} />`,
			'no-unused-vars Row'
		],
		['are used by a string', `${template('name="Row"', '')}<svelte:component this="Row" />`],
		[
			'are used by a string that may spell them',
			`${template('name="CellA"', '')}${template('name="Row"', '')}<svelte:component this="Cell{name}" />`,
			'no-unused-vars Row'
		],
		[
			'are used by a dynamic value',
			`${template('name="Row"', '')}<svelte:component this={name} />`
		],
		[
			'are used by being passed',
			`${script("import Table from './Table.svelte';")}<Table>${template('name="Row"', '')}</Table>`
		],
		[
			'shadow nothing in the tag that they are passed to',
			`${template('name="Row"', '<slot />')}<Row>${template('name="Row"', '')}</Row>`
		],
		[
			'are used by bind:this',
			`${script('let Cell;')}${template('name="Row" bind:this={Cell}', '')}<Cell />`
		],
		['in lower case declare nothing', `${template('name="row"', '')}{row}`, 'no-undef row'],
		[
			'in lower case clash with nothing',
			`${script('const row = 1;')}${template('name="row"', '{row}')}`
		]
	]);
});

describe('the body', () => {
	const row = (attributes, body) => `${template(`name="Row" ${attributes}`, body)}<Row />`;

	cases([
		['uses variables of the host', script('const a = 1;') + row('', '{a}')],
		['reads a constant that is declared later', `{#if name}${row('', '{a}')}{@const a = 1}{/if}`],
		[
			'has its props in scope',
			`${row('let:a let:b={{ c, d }}', '{a}{c}{e}')}{a}`,
			'no-unused-vars d',
			'no-undef e',
			'no-undef a'
		],
		['may declare $props()', row('', '{let { a = $bindable() } = $props()}<input bind:value={a}>')],
		[
			'may only write a bindable prop',
			row('', '{let { a = $bindable() } = $props()}<button onclick={() => (a = 1)}>a</button>')
		],
		[
			'is seen by the rules of Svelte',
			row('let:a', '\n{@html a}\n{#each a as b}{b}{/each}\n'),
			'svelte/no-at-html-tags {@html a}',
			'svelte/require-each-key {#each a as b}'
		],
		[
			'may hold the special elements beside those of the host',
			'<svelte:window /><svelte:head></svelte:head>' +
				row(
					'',
					'<svelte:window onclick={a} /><svelte:body /><svelte:document /><svelte:head><title>{b}</title></svelte:head>'
				),
			'no-undef a',
			'no-undef b'
		],
		[
			'has the expressions of a string this checked',
			row('', '<svelte:component a="this" this="cell-{kind}" />'),
			'no-undef kind'
		],
		[
			'may be TypeScript',
			script('type P = { a: number };', ' lang="ts"') + row('', '{let { a }: P = $props()}{a!}')
		],
		[
			'obeys eslint-disable',
			row('let:a', '\n<!-- eslint-disable-next-line svelte/no-at-html-tags -->\n{@html a}')
		],
		[
			'has its svelte-ignore checked',
			row(
				'',
				'<!-- svelte-ignore a11y_missing_attribute --><img src="a"><!-- svelte-ignore a11y_autofocus --><br>'
			),
			'svelte/no-unused-svelte-ignore a11y_autofocus'
		]
	]);
});

describe('an isolated template', () => {
	cases([
		[
			'has its script checked',
			isolated(`${script('const a = 1;\nconst b = c;')}{b}`),
			'no-unused-vars a',
			'no-undef c'
		],
		[
			'does not see the instance of the host',
			script('const a = 1;') + isolated('{a}'),
			'no-unused-vars a',
			'no-undef a'
		],
		[
			'uses the module script, the imports and the templates of the host',
			script('const a = 1;', ' module') +
				script("import { b } from './b.js';") +
				template('name="Row"', '') +
				template('name="Cell"', '') +
				isolated('{a}{b}<Row /><svelte:component this="Cell" />')
		],
		['uses a snippet of the host', `{#snippet a()}{/snippet}${isolated('{@render a()}')}`],
		[
			'may declare the names of the host again',
			script("import { a } from './a.js';") + isolated(`${script('const a = 1;')}{a}`),
			'no-unused-vars a'
		],
		[
			'has a mode of its own',
			`${script('let a = $state(0);')}{a}${isolated(`${script('export let b;\n$: c = 1;')}{b}{c}`)}`,
			'svelte/no-reactive-literals $: c = 1;',
			'svelte/no-immutable-reactive-statements 1'
		],
		['has a language of its own', isolated(`${script('const a: 1 = 1;', ' lang="ts"')}{a!}`)],
		['obeys eslint-disable', isolated(script('// eslint-disable-next-line no-undef\na();'))],
		[
			'holds isolated templates',
			script("import { a } from './a.js';") +
				isolated(`${script('const b = 1;')}${isolated(`${script('c();')}{a}{b}`)}`),
			'no-unused-vars b',
			'no-undef c',
			'no-undef b'
		],
		['holds templates', isolated(`${template('name="Row" let:a', '{a}{b}')}<Row />`), 'no-undef b']
	]);
});

describe('`eslint-disable` in markup', () => {
	const OFF = '<!-- eslint-disable -->';

	cases(
		[
			[
				'ends with an isolated template',
				`{a}${isolated(`{b}${OFF}{c}`)}{d}`,
				'no-undef a',
				'no-undef b',
				'no-undef d'
			],
			[
				'ends there for a named rule',
				`${isolated('<!-- eslint-disable no-undef -->{a}')}{b}`,
				'no-undef b'
			],
			[
				'does not reach the next isolated template',
				`${isolated(`${OFF}{a}`)}${template('name="Next" isolated', '{b}')}<Next />`,
				'no-undef b'
			],
			[
				'ends with an inner isolated template',
				`${isolated(`${isolated(`${OFF}{a}`)}{b}`)}{c}`,
				'no-undef b',
				'no-undef c'
			],
			[
				'holds for the compiler’s warnings up to that end',
				`${isolated(`${OFF}<img src="a">`)}<img src="b">`,
				'svelte/valid-compile <img src="b">'
			],
			['of the host reaches in, and on', `${OFF}${isolated('{a}')}{b}`],
			['goes on after another template', `${template('name="Row"', OFF)}<Row />{a}`],
			[
				'is unused if only the host has a fault',
				`${isolated(OFF)}{a}`,
				`svelte/comment-directive ${OFF}`,
				'no-undef a'
			]
		],
		{
			rules: {
				'svelte/valid-compile': 'error',
				'svelte/comment-directive': ['error', { reportUnusedDisableDirectives: true }]
			}
		}
	);
});

describe('`svelte-ignore` at the top of a body works as at the top of a file', () => {
	const IGNORE = '<!-- svelte-ignore state_referenced_locally -->';
	const COPY = '{let copy = $state(a)}{copy}';
	const row = (body) => `${template('name="Row"', `{let { a } = $props()}\n${body}`)}<Row />`;

	cases(
		[
			['before a declaration tag', row(IGNORE + COPY)],
			['before other comments', row(`${IGNORE}\n<!-- why -->\n${COPY}`)],
			['before a block', row('<!-- svelte-ignore block_empty -->{#if a} {/if}')],
			['in a template in an isolated one', isolated(row(IGNORE + COPY))],
			[
				'in a TypeScript file with Sass',
				`${script('', ' lang="ts"')}${row(`${IGNORE}{let b: 1 = $state(a)}{b}`)}<style lang="scss">$a: 1;</style>`
			],
			[
				'and is reported if the tag does not warn',
				row(`${IGNORE}{let b = $state(0)}{b}${COPY}`),
				'svelte/no-unused-svelte-ignore state_referenced_locally',
				'svelte/valid-compile a'
			],
			[
				'and is reported for each code that is not raised',
				row(`<!-- svelte-ignore block_empty, state_referenced_locally -->${COPY}`),
				'svelte/no-unused-svelte-ignore block_empty'
			]
		],
		{ rules: { 'svelte/valid-compile': 'error' } }
	);
});

describe('styles', () => {
	const styled = template('name="Row"', '<p class="a b c"></p><style>.a { top: 0 }</style>');

	cases(
		[
			[
				'of templates and of the host both count',
				`${styled}<Row /><style>.b { top: 0 }</style>`,
				'svelte/no-unused-class-name <p class="a b c">'
			],
			['of isolated templates count', isolated('<p class="a"></p><style>.a { top: 0 }</style>')]
		],
		{ rules: { 'svelte/no-unused-class-name': 'error', 'svelte/no-nested-style-tag': 'error' } }
	);
});

describe('compiler warnings', () => {
	const NO_ACTION = '<!-- svelte-ignore action_missing_attribute -->';

	cases(
		[
			[
				'are reported once, from every kind of template',
				`${template('name="Row"', '<img src="a">')}<Row />${isolated('<img src="b">')}`,
				'svelte/valid-compile <img src="a">',
				'svelte/valid-compile <img src="b">'
			],
			[
				'name a misspelled template',
				`${template('name="counter"', 'a')}<counter></counter>`,
				'svelte/valid-compile counter'
			],
			[
				'about a misspelled template can be ignored',
				`${template('name="counter"', 'a')}<!-- svelte-ignore inline_template_misspelled --><counter></counter>`
			],
			[
				'name a missing `action`',
				template('name="glow"', '<target />'),
				'svelte/valid-compile <target'
			],
			[
				'about a missing `action` can be ignored, at the element and at the definition',
				template('name="a"', `${NO_ACTION}<target />`) +
					NO_ACTION +
					template('name="b"', '<target />')
			]
		],
		{ rules: { 'svelte/valid-compile': 'error' } }
	);
});

test('fixes land in the text of the user', async () => {
	const lint = create_linter({ fix: true, rules: { 'no-var': 'error' } });
	const file = (keyword, value) =>
		`\uFEFF${template('name="Row"', `<p title=${value}></p>`)}<svelte:component this="Row" a=${value} />\r\n` +
		isolated(`${script(`export function f() { ${keyword} a = 1; return a; }`)}<p id=${value}></p>`);

	expect((await lint(file('var', '{"é"}'))).output).toBe(file('let', '"é"'));
});

test.for([
	['a template left open', '<p></p>\n  <svelte:template name="A">', 2, 'was left open'],
	['the markup', `${template('name="A"', '')}\n{a b}`, 2, 'Expected token }'],
	['the script', `${template('name="A"', '')}\n${script('let a b;')}`, 3, 'Unexpected token'],
	['an isolated script', isolated(script('let a b;')), 3, 'Unexpected token']
])('an error in %s is reported on its line', async ([, source, line, text]) => {
	const { messages } = await create_linter()(source);
	expect(messages).toMatchObject([{ fatal: true, line, message: expect.stringContaining(text) }]);
});

describe.for(['base', 'recommended', 'prettier', 'all'])('configs.%s', (name) => {
	const ours = create_linter({ svelte: plugin.configs[name] });
	const theirs = create_linter({ svelte: official.configs[name] });

	test.for([
		`${script('let a = 1, b;')}{@html a}<p class="c" style="top: 0">{d}</p><style>i {}</style>`,
		'<!-- <svelte:template name="A"> --><A />',
		'<!-- <svelte:template name="A"> --></p>',
		'<svelte:component this="A" />'
	])('lints a file with no template as the official one does: %s', async (source) => {
		const { messages } = await theirs(source);
		expect(messages).not.toEqual([]);
		expect((await ours(source)).messages).toEqual(messages);
	});
});

const row = (attributes, body) => template(`name="Row" export ${attributes}`, body);

describe('stores', () => {
	const tests = [
		['are used by being read', row('let:votes', '{$votes}')],
		['are used by being written', row('let:votes', '<input oninput={() => ($votes = 1)} />')],
		['may be declared', row('', '{const { votes } = $props()}<input bind:value={$votes} />')],
		['may be constants', row('let:poll', '{@const votes = poll.votes}{$votes}')],
		['are seen by inner templates', row('let:votes', template('name="a"', '{$votes}'))],
		['end with their template', `${row('let:votes', '{$votes}')}{$votes}`, 'no-undef $votes']
	];
	cases([
		...tests,
		[
			'shadow those of the host',
			script("import { votes } from './stores.js';") + row('let:votes', '{$votes}'),
			'no-unused-vars votes'
		]
	]);

	describe('in TypeScript', () => {
		cases(
			tests.map(([title, source, ...rest]) => [title, script('', ' lang="ts"') + source, ...rest])
		);
	});
});

describe('generics', () => {
	const PROPS = '{let { item }: { item: T } = $props()}{item}';
	const ITEM = "import type { Item } from './item.js';";

	cases(
		[
			['need no script', row('generics="T extends { id: number }"', PROPS)],
			['work beside a script with no language', script('') + row('generics="T"', PROPS)],
			['use types', script(ITEM, ' lang="ts"') + row('generics="T extends Item"', PROPS)],
			['need no quotes', row('generics=T', PROPS)],
			['hold arrows and comments', row('generics="T extends () => void // why\n"', PROPS)],
			['are reported when unused', row('generics="T, U"', PROPS), 'ts/no-unused-vars U'],
			['are linted', row('generics="T extends any[] = []"', PROPS), 'ts/no-explicit-any any'],
			['name only what exists', row('generics="T extends Item"', PROPS), 'no-undef Item'],
			['end with their template', `${row('generics="T"', PROPS)}{name as T}`, 'no-undef T'],
			[
				'work side by side, nested and passed',
				row(
					'generics="T"',
					`<svelte:self>${template('name="A" generics="U extends T"', PROPS.replace('T', 'U'))}</svelte:self>`
				) + template('name="b" generics="T"', PROPS)
			]
		],
		{
			svelte: [...plugin.configs.recommended, { plugins: { ts: ts.plugin } }],
			rules: {
				'no-unused-vars': 'off',
				'ts/no-unused-vars': 'error',
				'ts/no-explicit-any': 'error'
			}
		}
	);
});

describe('a definition', () => {
	cases([
		['is used by `export`', row('', '')],
		[
			'may have options, as its host may',
			`<svelte:options runes />${row('', '<svelte:options namespace="svg" /><a href="#a">a</a>')}`
		]
	]);
});

describe('actions', () => {
	const glow = template('name="glow" action let:on', '<target class={{ on }} />');

	cases([
		['are used by `use:`', `${glow}<p use:glow={{ on: true }}></p>`],
		['are used by an attachment', `${glow}<p {@attach glow({ on: true })}></p>`],
		['are reported when unused', glow, 'no-unused-vars glow'],
		['are seen by an isolated template', glow + isolated('<p use:glow></p>')],
		[
			'may be isolated',
			template(
				'name="own" action isolated export',
				`\n${script('let on = $state(false);')}<target class={{ on }} onclick={() => (on = !on)} />`
			)
		],
		[
			'may be files',
			`${script('let { on, extra } = $props();', ' context="action"')}<target class={{ on }} />\n<style>target.on { opacity: 1 }</style>`,
			'no-unused-vars extra'
		]
	]);
});

describe('effect tags', () => {
	const row = (...tags) => `${template('name="Row" let:a', tags.join('\n'))}<Row />`;
	const STATE = '{let b = $state(0)}';
	const COPY = '{ $effect(() => { b = a; }) }';

	cases([
		[
			'use and write variables',
			script('let seen = $state(0);') +
				row(
					'{let node = $state()}',
					'{$effect(() => node.focus(a, seen++))}<p bind:this={node}></p>'
				)
		],
		[
			'are checked inside',
			row('{$effect.pre(() => { const idle = nope(a); })}'),
			'no-unused-vars idle',
			'no-undef nope'
		],
		["may assign the host's state", `${script('let b = $state(0);')}${row(COPY)}{b}`]
	]);

	test.for([
		['below its state', row(STATE, COPY, '{b}'), row('{let b = $derived(a)}', '', '{b}')],
		['above its state', row(COPY, STATE, '{b}'), row('', '{let b = $derived(a)}', '{b}')],
		...[
			["in an action's file", (...parts) => parts.join('')],
			['in an isolated template', (...parts) => isolated(parts.join('').replace(/ context.*"/, ''))]
		].map(([title, file]) => {
			const head = (value) => script(`let { a } = $props(), b = ${value};`, ' context="action"');
			const target = '<target title={b}></target>';
			return [title, file(head('$state(0)'), COPY, target), file(head('$derived(a)'), target)];
		})
	])('one that copies a value %s can be rewritten to `$derived`', async ([, source, expected]) => {
		const { messages } = await create_linter()(source);
		expect(messages).toMatchObject([{ ruleId: 'svelte/prefer-writable-derived' }]);

		const { range, text } = messages[0].suggestions[0].fix;
		expect(source.slice(0, range[0]) + text + source.slice(range[1])).toBe(expected);
	});
});
