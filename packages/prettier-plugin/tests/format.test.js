import * as official from 'prettier-plugin-svelte';
import * as tailwind from 'prettier-plugin-tailwindcss';
import { describe, expect, test } from 'vitest';
import * as browser from '../src/browser.ts';
import * as plugin from '../src/prettier-plugin-svelte-template.ts';
import { format } from './format.js';

const lines = (...parts) => `${parts.join('\n')}\n`;
const ROW = '<svelte:template name="row">x</svelte:template>';

async function expect_format(source, expected, options) {
	expect(await format(source, options)).toBe(expected);
	expect(await format(expected, options)).toBe(expected);
}

const expect_kept = (source, options) => expect_format(source, source, options);

const MESSY = lines(
	"<svelte:template   name='Größe' let:item={{a,b}}>",
	'{@const sum=a+b}',
	'<p   class="sum">{ sum } €</p>',
	'<style>.sum{content:"é"}</style>',
	'</svelte:template>'
);

const TIDY = lines(
	'<svelte:template name="Größe" let:item={{ a, b }}>',
	'\t{@const sum = a + b}',
	'\t<p class="sum">{sum} €</p>',
	'',
	'\t<style>',
	'\t\t.sum {',
	"\t\t\tcontent: 'é';",
	'\t\t}',
	'\t</style>',
	'</svelte:template>'
);

describe('an effect tag', () => {
	const messy = [
		'{let dialog=$state()}',
		'{ $effect(()=>{if(open)dialog.showModal();',
		'else dialog.close()}) }',
		'{$effect.pre(()=>log( open ))}',
		''
	];
	const tidy = [
		'{let dialog = $state()}',
		'{$effect(() => {',
		'\tif (open) dialog.showModal();',
		'\telse dialog.close();',
		'})}',
		'{$effect.pre(() => log(open))}',
		''
	];

	test('is formatted as a statement is, without the semicolon', () => {
		const template = (body) =>
			lines(
				'<svelte:template name="Confirm">',
				...body,
				'\t<dialog></dialog>',
				'</svelte:template>'
			);
		return expect_format(template(messy), template(tidy.map((line) => line && `\t${line}`)));
	});

	test("is formatted in an action's file", () => {
		const action = (body) => lines('<script context="action"></script>', '', ...body, '<target />');
		return expect_format(action(messy), action(tidy));
	});
});

describe('a template', () => {
	test('is formatted with its style', () => expect_format(MESSY, TIDY));

	test('is formatted with its options and script', () =>
		expect_format(
			lines(
				'<svelte:template name="A" isolated>',
				'<svelte:options   runes></svelte:options><script lang="ts">let {a}:{a:number}=$props()</script>',
				'<p>{a   as number}</p>',
				'</svelte:template>'
			),
			lines(
				'<svelte:template name="A" isolated>',
				'\t<svelte:options runes />',
				'',
				'\t<script lang="ts">',
				'\t\tlet { a }: { a: number } = $props();',
				'\t</script>',
				'',
				'\t<p>{a as number}</p>',
				'</svelte:template>'
			)
		));

	test('is formatted with its declaration tags', () =>
		expect_format(
			lines(
				'<svelte:template name="A">',
				'{let {a=$bindable(1)}=$props()}{a}',
				'</svelte:template>'
			),
			lines(
				'<svelte:template name="A">',
				'\t{let { a = $bindable(1) } = $props()}{a}',
				'</svelte:template>'
			)
		));

	test('stays where it stands, while the sections of the host are sorted', () =>
		expect_format(
			lines('<p>a</p>', ROW, '<p>b</p>', '<script>let a</script>'),
			lines('<script>', '\tlet a;', '</script>', '', '<p>a</p>', ROW, '<p>b</p>')
		));

	test.for([
		['{#if a}', '{/if}'],
		['{#if a}{:else}', '{/if}'],
		['{#each a as b}', '{/each}'],
		['{#await a then b}', '{/await}'],
		['{#key a}', '{/key}'],
		['{#snippet a()}', '{/snippet}'],
		['<div>', '</div>'],
		['<Table>', '</Table>'],
		['<svelte:template name="outer">', '</svelte:template>']
	])('is formatted inside %s', ([open, close]) =>
		expect_format(lines(open, ROW.replace(' ', '   '), close), lines(open, `\t${ROW}`, close))
	);

	test('gains no white space beside it', () => expect_kept(lines(`a${ROW}b`)));

	test('may close itself', () => expect_kept(lines('<svelte:template bind:this={Empty} />')));

	test('keeps the comments in its tag and above its style', () =>
		expect_kept(
			lines(
				'<svelte:template',
				'\t// why',
				'\tname="A"',
				'>',
				'\t<p>a</p>',
				'',
				'\t<!-- svelte-ignore css_unused_selector -->',
				'\t<style></style>',
				'</svelte:template>'
			)
		));

	test('keeps the text of a template literal and a <pre>', () =>
		expect_kept(
			lines(
				'<svelte:template name="A" isolated>',
				'\t<script>',
				'\t\tconst text = `a',
				'  b`;',
				'\t</script>',
				'',
				'\t<pre>a',
				'  b</pre>',
				'</svelte:template>'
			)
		));

	test('is left as written under preserveWhitespace', async () => {
		const [option, body] = [
			'<svelte:options preserveWhitespace />',
			' <p> a  b </p>\n<style>p{}</style>'
		];
		await expect_kept(
			lines(`<svelte:template name="A" isolated>${option}${body}</svelte:template>`)
		);
		await expect_kept(lines(option, '', `<svelte:template name="A">${body}</svelte:template>`));
	});

	test('has its style formatted in its own language', async () => {
		const style = '<style lang="scss">$a:1px;// why\np{top:$a}</style>';
		expect(await format(`<svelte:template name="A">\n${style}\n</svelte:template>`)).toContain(
			'\t\t$a: 1px; // why\n\t\tp {\n\t\t\ttop: $a;\n'
		);
	});

	test('is formatted in Markdown', async () => {
		const fence = (code) => `\`\`\`svelte\n${code}\`\`\`\n`;
		await expect_format(fence(MESSY), fence(TIDY), { parser: 'markdown' });
	});

	test('is formatted by the browser build', () =>
		expect_format(MESSY, TIDY, { plugins: [browser] }));
});

describe('this', () => {
	test.for([
		['this="row"', 'this="row"'],
		["this='row'", 'this="row"'],
		['this=row', 'this="row"'],
		['this={"row"}', "this={'row'}"],
		['this="{ kind }"', 'this={kind}'],
		['this="cell-{ kind }"', 'this="cell-{kind}"'],
		['this="{a}-{b?"x":"y"}"', `this="{a}-{b ? 'x' : 'y'}"`],
		['this="{a}{b}"', 'this="{a}{b}"'],
		['this="r&#111;w-{a}`\\"', 'this="r&#111;w-{a}`\\"'],
		['this={`cell-${ kind }`}', 'this={`cell-${kind}`}'],
		['a="1" this="row"', 'this="row" a="1"']
	])('%s is printed as %s', ([before, after]) =>
		expect_format(
			lines(ROW, `<svelte:component   ${before} />`),
			lines(ROW, `<svelte:component ${after} />`)
		)
	);
});

describe('prettier-ignore', () => {
	const BODY = '<svelte:template  name="A" isolated><script>let  é</script>\n<style>p{}</style>';

	test('keeps a whole template', () =>
		expect_kept(lines('<!-- prettier-ignore -->', `${BODY}</svelte:template>`)));

	test('keeps an element that holds one', () =>
		expect_kept(
			lines(
				'<!-- prettier-ignore -->',
				'<div  ><svelte:template name="A"><style>p{}</style></svelte:template></div>'
			)
		));

	test('keeps a range', () =>
		expect_kept(
			lines(
				'<!-- prettier-ignore-start -->',
				`${BODY}</svelte:template>`,
				'<!-- prettier-ignore-end -->'
			)
		));

	test('keeps a style, and nothing after it', async () => {
		const style = '<!-- prettier-ignore -->\n\t<style>\n\t\tp{top:0}\n\t</style>';
		const file = (after) =>
			lines('<svelte:template name="A">', `\t${style}`, '</svelte:template>', after);
		await expect_format(file('<p   >a</p>'), file('<p>a</p>'));
	});
});

describe('options', () => {
	test('are those of the official plugin', () => {
		expect(plugin.options).toEqual(official.options);
		expect(plugin.languages).toEqual(official.languages);
	});

	test.for([
		[{ useTabs: false, tabWidth: 4 }, '\n        .sum {'],
		[{ svelteIndentScriptAndStyle: false }, '\n\t<style>\n\t.sum {'],
		[{ singleAttributePerLine: true }, '<svelte:template\n\tname="Größe"\n\tlet:item'],
		[{ singleQuote: false }, 'content: "é"'],
		[{ svelteSortOrder: 'none' }, TIDY],
		[{ endOfLine: 'crlf' }, TIDY.replaceAll('\n', '\r\n')]
	])('%j applies inside a template', async ([options, part]) => {
		const result = await format(MESSY, options);
		expect(result).toContain(part);
		await expect_kept(result, options);
	});
});

test('builds on the Tailwind plugin when that is listed first', async () => {
	const file = (classes) =>
		lines(
			'<svelte:template name="A" isolated>',
			'\t<script>',
			'\t\tlet a;',
			'\t</script>',
			'',
			`\t<p class="${classes}"></p>`,
			`\t<p class={a && '${classes}'}></p>`,
			'</svelte:template>',
			'<svelte:component this="A" />'
		);
	await expect_format(file('p-4 flex'), file('flex p-4'), { plugins: [tailwind, plugin] });
});

describe.for([
	['Tailwind’s', tailwind],
	['the official one', official]
])('listed before %s', ([, other]) => {
	const plugins = [plugin, other];

	test.for([ROW, `{#if a}<div>${ROW}</div>{/if}`])('says to swap them: %s', async (source) => {
		await expect(format(source, { plugins })).rejects.toThrow(
			'Move "prettier-plugin-svelte-template" to the end of `plugins`'
		);
	});

	test('still formats a file with no template', () =>
		expect_format(`<!-- ${ROW} -->\n{ a }`, `<!-- ${ROW} -->\n{a}\n`, { plugins }));
});

describe('input', () => {
	test('may have CRLF line ends', () => expect_format(MESSY.replaceAll('\n', '\r\n'), TIDY));

	test('may have a byte order mark', () => expect_format(`\uFEFF${MESSY}`, `\uFEFF${TIDY}`));

	test('with an error is refused at the true position', async () => {
		const source = lines('', '<script>', 'let a;', '</script>', '  <svelte:template name="A">');
		await expect(format(source)).rejects.toMatchObject({
			code: 'inline_template_unclosed',
			loc: { start: { line: 5, column: 2 } }
		});
	});

	test.for([
		'<script>let  a</script><svelte:component this={ a }/><style>p{}</style>',
		'<!-- <svelte:template name="A"> --><p  title="<svelte:template">a</p>',
		'<div><!-- prettier-ignore --><style>p{}</style><p  >a</p></div><!-- <svelte:template -->',
		'<svelte:component this="row" />',
		'<script>\n\n</script></p>'
	])('with no template is treated as by the official plugin: %s', async (source) => {
		const outcome = (plugins) => format(source, { plugins }).catch((error) => error.message);
		expect(await outcome([plugin])).toBe(await outcome([official]));
	});
});

describe('generics', () => {
	const row = (attribute) =>
		lines(
			`<svelte:template name="Row" export ${attribute}>`,
			'\t{let { item }: { item: T } = $props()}',
			'\t<p>{(item as T).id}</p>',
			'</svelte:template>'
		);

	test.for([
		'generics="T extends { id: number }"',
		`generics="T extends { id: 'a' | 'b' }"`,
		`generics='T extends { id: "a" }'`,
		'generics="T extends A & B<() => C>"'
	])('%s stays as written', (attribute) => expect_kept(row(attribute)));

	test('make a file with no script TypeScript', () =>
		expect_format(
			row('generics="T"')
				.replace('{ item }: { item: T }', '{item}:{item:T}')
				.replace(' as', '   as'),
			row('generics="T"')
		));
});

test('an attribute that holds double quotes keeps its single ones', () =>
	expect_kept(
		lines(
			`<script lang="ts" generics='T extends "a"'></script>`,
			'',
			ROW,
			`<p title='"{a}"' style:content='"b"'></p>`
		)
	));

test('the options of a plain template are formatted in place', () =>
	expect_format(
		`<svelte:template name="Dot"><svelte:options   namespace='svg'/><a><circle/></a></svelte:template>`,
		lines(
			'<svelte:template name="Dot">',
			'\t<svelte:options namespace="svg" />',
			'',
			'\t<a><circle /></a>',
			'</svelte:template>'
		)
	));

describe('an action', () => {
	test('is formatted as a template', () =>
		expect_format(
			lines(
				'<svelte:template name="glow" action let:on>',
				'<target class={{on}}/>',
				'<style>target.on{opacity:1}</style>',
				'</svelte:template>',
				'<p use:glow {@attach glow(()=>({on:true}))}></p>'
			),
			lines(
				'<svelte:template name="glow" action let:on>',
				'\t<target class={{ on }} />',
				'',
				'\t<style>',
				'\t\ttarget.on {',
				'\t\t\topacity: 1;',
				'\t\t}',
				'\t</style>',
				'</svelte:template>',
				'<p use:glow {@attach glow(() => ({ on: true }))}></p>'
			)
		));

	test('is formatted as a file', () =>
		expect_format(
			`<target class={{on}}/><script context='action' lang="ts">let {on}:{on:boolean}=$props()</script>`,
			lines(
				'<script context="action" lang="ts">',
				'\tlet { on }: { on: boolean } = $props();',
				'</script>',
				'',
				'<target class={{ on }} />'
			)
		));
});
