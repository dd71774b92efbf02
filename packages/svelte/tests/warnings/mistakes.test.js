import { compile } from 'svelte/compiler';
import { describe, expect, test } from 'vitest';
import { catch_error } from '../helpers.js';
import { stock } from '../runner/index.js';

const T = (name, body = 'text', more = '') =>
	`<svelte:template name="${name}" ${more}>${body}</svelte:template>`;
const GLOW = T('glow', '<target class="glow" />', 'action');

/** `«` and `»` mark the range of the one message that a source must get. */
function unmark(marked) {
	const range = [marked.indexOf('«'), marked.indexOf('»') - 1];
	return { source: marked.replace(/[«»]/g, ''), range };
}

/** The source as written, and below a line with CRLF and astral text. */
const forms = (marked) => [marked, `<!-- é 😀 -->\r\n${marked}`].map(unmark);

const warnings_of = (source) => compile(source, { runes: true }).warnings;
const codes_of = (source) =>
	warnings_of(source)
		.map(({ code }) => code)
		.filter((code) => !code.endsWith('_deprecated'));

function expect_warning(code, marked, advice) {
	for (const { source, range } of forms(marked)) {
		expect(codes_of(source)).toEqual([code]);

		const warning = warnings_of(source).find((each) => each.code === code);
		expect(warning.position).toEqual(range);
		expect(warning.message).toContain(advice);
	}

	const { source } = unmark(marked);
	expect(codes_of(`<!-- svelte-ignore ${code} --><div>${source}</div>`)).not.toContain(code);
}

describe('inline_template_misspelled', () => {
	const BY_STRING = '`<svelte:component this="counter" />`';

	test.each([
		[`${T('Counter')}<«Countr» />`, 'the template `Counter`? Write `<Counter />`'],
		[`{#if false}<«Countr»>a</Countr>{/if}${T('Counter')}`, '`<Counter />`'],
		[`${T('Row')}<«Rwo» />`, '`<Row />`'],
		[`${T('Badge')}<«BADGE» />`, '`<Badge />`'],
		[`${T('counter')}<«Counter» />`, BY_STRING],
		[`${T('counter')}<«counter»></counter>`, BY_STRING],
		[`${T('Counter')}<«counter»></counter>`, '`<Counter />`'],
		[`${T('card')}<«card» />`, 'this="card"'],
		[`${T('table-row')}<«TableRow» />`, 'this="table-row"'],
		[`${T('table-row')}<«table-row»></table-row>`, 'this="table-row"'],
		[`${T('Row')}{#each [] as Row (Row)}<«Rwo» />{/each}`, 'this="Row"'],
		[`${T('Outer', '<Inner />')}${T('Inner')}<«Outr» />`, '`<Outer />`'],
		[`${T('Tree', '{#if false}<«Tre» />{/if}')}<Tree />`, '`<Tree />`'],
		[`${T('Counter')}<svelte:component this={«Countr»} />`, '`this={Counter}`'],
		[`${T('counter')}<svelte:component this={true && «counter»} />`, "`this={'counter'}`"],
		[`${T('counter')}{@render «counter»()}`, BY_STRING],
		[`${GLOW}<p {@attach «glo»}></p>`, '`{@attach glow}`'],
		[`${GLOW}<p {@attach «Glow»({ a: 1 })}></p>`, '`{@attach glow}`'],
		[`${GLOW}<p {@attach true ? «glo» : undefined}></p>`, '`{@attach glow}`'],
		[`${GLOW}<p use:«glwo»={{ a: 1 }}></p>`, '`use:glow`'],
		[`${GLOW}${T('Glo')}<Glo /><p {@attach «glo»}></p>`, '`{@attach glow}`'],
		[`${GLOW}<«Glow» />`, 'It is an action'],
		[`${T('glow')}<p {@attach «glow»}></p>`, 'Add `action`']
	])('%s', (marked, advice) => expect_warning('inline_template_misspelled', marked, advice));

	test('an isolated template sees the names around it', () => {
		const source = `${T('Counter')}${T('Own', '<Countr />', 'isolated')}<Own />`;
		expect(codes_of(source)).toEqual(['inline_template_misspelled']);
	});

	test.each([
		`<script>import Countr from './C.svelte';</script>${T('Counter')}<Counter /><Countr />`,
		`${T('Counter')}<Counter />{#each [] as Countr (Countr)}<Countr />{/each}`,
		`${T('Label')}<Label /><Table /><Labels.Item />`,
		`${T('A')}<A /><B />`,
		`<div>${T('Counter')}<Counter /></div><Countr />`,
		`${T('Button', '<button>a</button>')}<Button />`,
		`${T('Center', '<center>a</center>')}<Center />`,
		`${T('Circle', '<svg><circle /></svg>')}${T('Mi', '<math><mi>a</mi></math>')}<Circle /><Mi />`,
		`${T('MyButton', '<my-button></my-button>')}<MyButton />`,
		`${T('Target', '<target />', 'action')}<p {@attach Target}></p>`,
		`${GLOW}<p {@attach glow} {@attach (node) => glo(node)}></p>`
	])('not for %s', (source) => expect(codes_of(source)).toEqual([]));

	test('a template that no use resembles is still reported as unused', () => {
		expect(codes_of(`${T('Counter')}${T('Spare')}<Countr />`)).toEqual([
			'inline_template_misspelled',
			'inline_template_unused'
		]);
	});
});

describe('action_missing_attribute', () => {
	test.each([
		T('glow', '«<target» class="a" onclick={() => {}} />'),
		T('glow', '{let n = $state(0)}<svelte:window />«<target» title={n}></target>'),
		`${T('Glow', '«<target» />')}<p {@attach Glow}></p>`
	])('%s', (marked) => expect_warning('action_missing_attribute', marked, 'Add `action`'));

	test('in an isolated template', () => {
		expect(codes_of(T('glow', '<target />', 'isolated'))).toEqual(['action_missing_attribute']);
	});

	test.each(['<target>text</target>', '<source /><target></target>', '<p><target></target></p>'])(
		'not for %s',
		(body) => expect(codes_of(`${T('Unit', body)}<Unit />`)).toEqual([])
	);
});

describe('inline_template_unclosed', () => {
	const COUNTER = T('Counter');

	test.each([
		[`${COUNTER}{#each [] as n}\n«<Counter» {n}>\n{/each}`, '`</Counter>`'],
		[`{#each [] as n}\n«<Counter» {n}>\n{/each}<p>a</p>${COUNTER}`, '`</Counter>`'],
		[`${COUNTER}{#if a}«<Counter»>{:else}b{/if}`, '`/>`'],
		[`${COUNTER}{#await a}«<Counter»>{:then}b{/await}`, '`/>`'],
		[`${COUNTER}«<Counter»>\n<p>a</p>`, '`/>`'],
		[`«<Counter»>\n${COUNTER}<style>p {}</style>`, '`/>`'],
		[`<ul><li>«<Counter»></li></ul>${COUNTER}`, '`/>`'],
		[`${COUNTER}«<Counter»><svelte:head><title>a</title></svelte:head>`, '`/>`'],
		[`«<Counter»>${T('Counter', 'a', 'export')}`, '`/>`'],
		[`${T('List', '«<Counter»>')}${COUNTER}`, '`/>`'],
		[`${T('a')}{#if a}«<svelte:component» this={'a'}>{/if}`, '`</svelte:component>`'],
		[T('Tree', '{#if a}«<svelte:self»>{/if}'), '`</svelte:self>`'],
		[T('Item', '<li>«<slot»></li>'), '`</slot>`'],
		[T('Item', '«<slot» name="a">'), '`</slot>`'],
		[T('Item', '{#if a}«<slot»>{/if}', 'isolated'), '`</slot>`'],
		[`${T('Item', '<p>a</p>«<style»>p { order: 1 }')}\n<Item />`, '`</style>`'],
		[`${T('Item', '«<style»>p { order: 1 }')}<Item /><style>b {}</style>`, '`</style>`'],
		[`«<svelte:template» name="A">a\n${T('B', 'b', 'export')}`, '`</svelte:template>`']
	])('%s', (marked, advice) => {
		for (const { source, range } of forms(marked)) {
			const { code, position, message } = catch_error(() => compile(source, {}));
			expect({ code, position }).toEqual({ code: 'inline_template_unclosed', position: range });
			expect(message).toContain(advice);
		}
	});

	test.each([
		[`${COUNTER}{#if a}<Imported>{/if}`, 'block_unexpected_close'],
		[`${COUNTER}<Counter></Countr>`, 'element_invalid_closing_tag'],
		[`${COUNTER}<Counter><Imported></Counter>`, 'element_invalid_closing_tag'],
		[`${COUNTER}<li><slot></li>`, 'element_invalid_closing_tag'],
		[`${COUNTER}<Counter><svelte:window /></Counter>`, 'svelte_meta_invalid_placement'],
		[T('A', T('B', 'b', 'export')), 'inline_template_invalid_attribute'],
		[T('Item', '<style>p { 1 } %</style>'), 'css_empty_declaration']
	])('%s keeps its own error', (source, code) => {
		expect(catch_error(() => compile(source, {})).code).toBe(code);
	});
});

test.each([
	'<Countr /><counter></counter><p {@attach glo} use:glo></p>',
	'<target />',
	'{#each [] as n}<Counter>{/each}',
	'<Counter>',
	'<Counter><svelte:window />',
	'<li><p><slot></li>',
	"{#if a}<svelte:component this={'a'}>{/if}",
	'<style>p {}'
])('with a template only in a comment, %s gets the messages of stock Svelte', (markup) => {
	function messages(compile, source) {
		const seen = [];
		try {
			compile(source, { warningFilter: (warning) => seen.push(String(warning)) });
		} catch (error) {
			seen.push(String(error));
		}
		return seen;
	}

	const comment = `<!-- ${T('Counter')} -->`;
	for (const source of [comment + markup, `${markup}${comment}<div />`]) {
		expect(messages(compile, source)).toEqual(messages(stock.compiler.compile, source));
	}
});
