import { analyze, compile, parse } from 'svelte/compiler';
import { describe, expect, test } from 'vitest';
import { catch_error } from '../helpers.js';

const define = (name, body = '', attributes = '') =>
	`<svelte:template name="${name}"${attributes}>${body}</svelte:template>`;

const names = (list) => list?.map(({ name }) => name) ?? null;

describe.each([
	['as it is', (text) => text],
	['with a byte order mark', (text) => `\uFEFF${text}`],
	['with CRLF', (text) => text.replaceAll('\n', '\r\n')]
])('ranges in a TypeScript file %s', (_, encode) => {
	const source = encode(`<script lang="ts">
	import { user } from './stores';
	enum Size { small }
	let count: number = $state(0);
	let Bound: any;
</script>

<svelte:template name="Row" let:label let:value={{ text }}><b>{label}{text}{count as number}{$user}</b></svelte:template>
<svelte:template name="cell" bind:this={Bound}>
	{let { size = Size.small, 'aria-label': title, ...rest }: { size: Size } = $props()}
</svelte:template>

<Row />
<svelte:component this={count ? ('cell' as const) : Row} />
<svelte:component this="c{count}" />`);

	const text = ({ start, end }) => source.slice(start, end);
	const [row, cell] = analyze(source).templates;

	test('of definitions', () => {
		expect(text(row)).toMatch(/^<svelte:template name="Row".*<\/svelte:template>$/);
		expect(text(row.body)).toBe('<b>{label}{text}{count as number}{$user}</b>');
		expect([row.binding.name, cell.binding]).toEqual(['Row', null]);
	});

	test('of props', () => {
		expect(row.props.map(text)).toEqual(['label', 'value']);
		expect(cell.props.map(text)).toEqual(['size', "'aria-label'"]);
		expect(names(cell.props)).toEqual(['size', 'aria-label']);
		expect([row.takesAnyProp, cell.takesAnyProp]).toEqual([false, true]);
	});

	test('of captures', () => {
		expect(row.captures.map(text)).toEqual(['count']);
		expect(cell.captures.map(text)).toEqual(['Size']);
	});

	test('of uses', () => {
		const uses = (template) => template.uses.map((use) => `${use.kind} ${text(use)}`);
		expect(uses(row)).toEqual(['tag <Row />', 'value Row']);
		expect(uses(cell)).toEqual([
			'bind bind:this={Bound}',
			'string cell',
			'lookup <svelte:component this="c{count}" />'
		]);
	});
});

describe('what a `this` can name', () => {
	const all = ['a', 'a-cell', 'b-cell'];
	const file = (value) =>
		`<script>import File from './File.svelte'; let { x } = $props();</script>
		${all.map((name) => define(name)).join('')}<svelte:component this=${value} />`;

	test.for([
		['"a"', ['a'], null],
		['{`a`}', ['a'], null],
		["{x ? 'a' : 'b-cell'}", ['a', 'b-cell'], null],
		["{x && 'a'}", ['a'], null],
		["{x ? x && 'a' : ''}", ['a', ''], null],
		["{x ? 'a' : File}", ['a'], null],
		["{x ? 'a' : undefined}", ['a'], null],
		["{x ?? 'a'}", ['a'], all],
		["{x ? 'a' : 'nothing'}", ['a', 'nothing'], all],
		['{x}', [], all],
		['"a{x}"', [], ['a', 'a-cell']],
		['"{x}-cell"', [], ['a-cell', 'b-cell']],
		['"a{x}-cell"', [], ['a-cell']],
		['"c{x}"', [], []]
	])('this=%s', ([value, strings, lookup]) => {
		const source = file(value);
		const { tags, templates } = analyze(source);

		expect(tags[0].strings.map(({ start, end }) => source.slice(start, end))).toEqual(strings);
		expect(names(tags[0].lookup)).toEqual(lookup);
		expect([...tags[0].visible.keys()]).toEqual(all);

		const { js, warnings } = compile(source, {});
		expect(js.code.includes('find_template')).toBe(lookup !== null);
		expect(warnings.map(({ position }) => position[0])).toEqual(
			templates.filter(({ uses }) => uses.length === 0).map(({ start }) => start)
		);
	});

	test('an inner name hides an outer one', () => {
		const source = `${define('a')}<p>${define('a')}<svelte:component this={x} /></p>`;
		const { tags, templates } = analyze(source);
		expect(tags[0].lookup.map(({ start }) => start)).toEqual([templates[1].start]);
	});

	test('tags in one fragment share what is visible, so that many cost little', () => {
		const tag = '<svelte:component this="a" />';
		const [first, second] = analyze(`${define('a')}${tag}<p>${tag}</p>`).tags;
		expect(first.visible).toBe(second.visible);
	});

	test('an isolated body reaches only what is hoisted', () => {
		const body = `${define('own')}<svelte:component this={globalThis.x} />`;
		const source = `<script>let n = $state(0);</script>
			${define('free')}${define('tied', '{n}')}${define('Lone', body, ' isolated')}`;
		expect(names(analyze(source).tags[0].lookup)).toEqual(['free', 'Lone', 'own']);
	});
});

describe('references', () => {
	/** Each reference, with the kind of its binding. */
	const read = (source) =>
		analyze(source).references.map(({ name, kind, write, binding }) =>
			[write ?? kind, name, binding?.kind ?? 'global'].join(' ')
		);
	const script = (code) => `<script lang="ts">${code}</script>`;

	test.for([
		[
			script('let a; a = 1; a.b++; [a] = c'),
			'assign a let|mutate a let|assign a let|value c global'
		],
		[script('let a; (a as any).b = { c: 1 }.c'), 'mutate a let'],
		[script('const a = 1; $a = 2; $state.raw(0)'), 'store a const|rune $state global'],
		[script('const state = 1; $state.size'), 'store state const'],
		[script('$: a = 1') + '{a}', 'assign a let|value a let'],
		[script('type A = 1; const A = 1; let b: A = A'), 'type A type|value A const'],
		[script('type T = 1; class A<T> { b: T }; let c: T'), 'type T local|type T type'],
		[script('import * as n from "n"; let a: n.B, c: typeof n.d'), 'type n import|value n import'],
		[script('let a; type F = (a: 1) => typeof a'), 'value a local'],
		[
			script('import type { A } from "a"; let b: A') + define('A') + '<A />',
			'type A import|value A template'
		],
		[script('s') + '{#snippet s(a)}{a}{/snippet}', 'value s snippet|value a local'],
		['{#each a as a, i}{a}{i}{/each}', 'value a global|value a item|value i local'],
		['{#await a then a}{a}{/await}', 'value a global|value a local'],
		['<p use:a.b style:c bind:this={d}></p>', 'value a global|value c global|assign d global'],
		[
			'<A let:b c={b}>{b}<p slot="d">{b}</p></A>',
			'value A global|value b global|value b local|value b global'
		],
		[
			`<script module>const a = 1;</script>${define('B', '<script>let c;</script>{a}{c}', ' isolated')}{c}`,
			'value a const|value c let|value c global'
		]
	])('in %s', ([source, expected]) => {
		expect(read(source)).toEqual(expected.split('|'));
	});

	test('a store is captured only from the instance or from a template around', () => {
		const inner = define('B', '{$prop}{$own}', ' let:own');
		const body = `{const local = f()}{$prop}{$local}{$imported}{$shared}{$host}${inner}`;
		const { references, templates } = analyze(
			`<script module>const shared = f();</script>
			<script>import { imported } from 'a'; const host = f(), prop = f();</script>
			${define('A', body, ' let:prop')}`
		);

		const owners = references
			.filter(({ kind }) => kind === 'store')
			.map(({ name, binding }) => `${name} ${binding.scope.template?.name ?? 'file'}`);
		expect(owners.join()).toBe('prop A,local A,imported file,shared file,host file,prop A,own B');
		expect(templates.map(({ captures }) => names(captures))).toEqual([['host'], ['prop']]);
	});

	test('`generics` declare types of the template, and refer to those around it', () => {
		const generics = ' generics="Item extends Base,\n\tKeys = { [Key in keyof Item]: Key }"';
		const body = '{let { a }: { a: Item } = $props()}' + define('B', '{a as Keys}');
		const source = `${script('type Base = {}; type Item = 1')}
			${define('A', body, generics)}{1 as Item}{1 as Keys}`;
		const { references, templates, bindings } = analyze(source);

		const types = references.filter(({ kind }) => kind === 'type');
		const owner = (binding) => (binding ? (binding.scope.template?.name ?? 'file') : 'global');
		expect(types.map(({ name, binding }) => `${name} ${owner(binding)}`).join()).toBe(
			'Base file,Item A,Key A,Item A,Keys A,Item file,Keys global'
		);
		for (const { name, start, end } of types) expect(source.slice(start, end)).toBe(name);

		const own = bindings.filter(({ scope, name }) => scope === templates[0].scope && name !== 'B');
		expect(own.map(({ declaration }) => source.substr(declaration.start, 4)).slice(0, 2)).toEqual([
			'Item',
			'Keys'
		]);
		expect(templates.map(({ captures }) => names(captures))).toEqual([[], ['a']]);
	});

	test('`generics` that are half typed declare nothing', () => {
		expect(read(define('A', '{1 as T}', ' generics="T extends {"'))).toEqual(['type T global']);
	});

	test('a binding knows the name that it is exported by', () => {
		const { bindings } = analyze(script('export function a(b) {} type C = 1; export { C as D }'));
		expect(bindings.map(({ exported }) => exported)).toEqual(['a', null, 'D']);
	});
});

describe('a file with an error', () => {
	test.for([
		['two templates of one name', define('A') + define('A')],
		['a template named like a variable', `<script>let A;</script>${define('A')}`],
		['a variable named like a prop', define('A', '{const b = 1}', ' let:b')],
		['a variable named like a parameter', define('A', '{#snippet s(b)}{const b = 1}{/snippet}')],
		['a variable with a dollar', `<script>let $b;</script>${define('A')}`],
		['a prop that is no pattern', define('A', '', ' let:b={[c.d]}')],
		['a prop that is no name', define('A', '', ' let:b-c')],
		['an unknown name', `${define('A')}<svelte:component this="b" />`]
	])('is still read: %s', ([, source]) => {
		expect(catch_error(() => compile(source, {})).name).toBe('CompileError');
		expect(analyze(`${source}<A />`).tags.at(-1).target.name).toBe('A');
	});

	const rest = `${define('a', '{b}', ' let:b')}<svelte:component this="a" />`;

	test.for([
		['half-typed markup', `${rest}<p>{c.}`, []],
		['a half-typed script', `<script>let /* c */ = </script>${rest}`, ['Script']],
		[
			'a Sass sheet',
			`<style lang="sass">\n$c: red\np\n  color: $c\n</style>${rest}`,
			['StyleSheet']
		],
		['a script that is left open', `${rest}<script>let a`, ['Script']],
		['a sheet that is left open', `${rest}<style>p {`, ['StyleSheet']]
	])('is read with `loose`: %s', ([, source, unparsed]) => {
		expect(catch_error(() => analyze(source)).code).toBe(catch_error(() => parse(source)).code);

		const analysis = analyze(source, { loose: true });
		expect(analysis.unparsed.map(({ type }) => type)).toEqual(unparsed);
		expect(analysis.templates).toMatchObject([{ props: [{ name: 'b' }], uses: [{ kind: 'tag' }] }]);
		expect(analysis.ast.comments).toEqual([]);
	});

	test('`parse` with `loose` skips nothing, as on stock Svelte', () => {
		expect(() => parse('<script>let = </script>', { modern: true, loose: true })).toThrow();
	});
});

describe('rules', () => {
	const file = (sheet) => `<script lang="ts">let a: number;</script>
		${define('Item', `<li class="a">${define('Inner', '<b></b>')}<Inner /></li><li></li>${sheet}`)}
		${define('Lone', '<li></li><style>li {}</style>', ' isolated')}
		<ul><Item /><Lone /></ul>
		<style>ul > li, ol > li, ul {} @media print { ul { .a b {} } }</style>`;

	function read(source, options) {
		const text = ({ start, end }) => source.slice(start, end);
		return analyze(source, options).templates.map(({ rules }) =>
			rules.map(
				(match) => `${match.owner?.name ?? 'host'}: ${text(match)} (${match.elements.length})`
			)
		);
	}

	test.for(['', '\uFEFF'])('are those that match its own elements, after %j', (mark) => {
		expect(read(mark + file('<style>.a, b, i {}</style>'))).toEqual([
			['host: ul > li (2)', 'Item: .a (1)'],
			['host: .a b (1)', 'Item: b (1)'],
			['Lone: li (1)']
		]);
	});

	test('hold nodes of the AST', () => {
		const { ast, templates } = analyze(file(''));
		const [{ rule, elements }] = templates[0].rules;
		expect(rule).toBe(ast.css.children[0]);
		expect(elements[0]).toBe(templates[0].node.fragment.nodes[0]);
	});

	test('leave out a sheet that `loose` skipped', () => {
		const [item] = read(file('<style lang="sass">$a: 1\nli\n  order: $a</style>'), { loose: true });
		expect(item).toEqual(['host: ul > li (2)']);
	});

	test('are null in a file that does not compile', () => {
		expect(analyze(file('<svelte:component this="none" />')).templates[0].rules).toBe(null);
	});
});

test.for([
	['li.a', true],
	['li.b', true],
	['li.c', false],
	['p', false],
	[':is(p, ul > .a):hover', true],
	[':where(p)', false],
	['[title="d"]', true],
	['#e', false]
])('mayMatch says whether an element can match %s', ([selector, expected]) => {
	const { ast, mayMatch } = analyze(
		`<li class={x ? 'a' : 'b'} title="d"></li><style>${selector} {}</style>`
	);
	const [{ selectors }] = ast.css.children[0].prelude.children[0].children;
	expect(mayMatch(selectors, ast.fragment.nodes[0])).toBe(expected);
});

test('`$effect` is no effect tag where it reads a store', () => {
	const count = (script) =>
		analyze(
			`<script>${script}</script><svelte:template name="Row">{$effect(run)}</svelte:template>`
		).effects.length;

	expect(count(`import { effect } from './stores.js';`)).toBe(0);
	expect(count(`let effect = $state('fade');`)).toBe(1);
});

test.each([
	['as written', ['{const a = 1}', '{$effect(b)}', '{const c = 2}'], [0, 1, 2]],
	['with the props first', ['{$effect.pre(() => a)}', '{let { a } = $props()}'], [1, 0]],
	[
		'whatever their types',
		['{const a = b}', '{let { b }: { a: A; b: B } = $props() as P}'],
		[1, 0]
	],
	['with a default after its value', ['{const a = 1}', '{let { b = a } = $props()}'], [0, 1]],
	['by need in legacy mode', ['{@const a = $b}', '{@const b = c}', '{@const c = d}'], [2, 1, 0]],
	['as written in runes mode', ['{@const a = b}', '{@const b = 1}', '{$effect(c)}'], [0, 1, 2]]
])('statements run %s', (_, tags, order) => {
	const source = `<svelte:template name="Row" generics="T">${tags.join('<br>')}</svelte:template>`;
	const [{ statements }] = analyze(source).templates;
	expect(statements.map(({ start, end }) => tags.indexOf(source.slice(start, end)))).toEqual(order);
});

test('effect tags are those at the top level of a template or an action', () => {
	const effects = (source) =>
		analyze(source).effects.map(({ start, end }) => source.slice(start, end));

	const source = `<script lang="ts"></script>
		<svelte:template name="Row">
			<svelte:template name="glow" action>{$effect.pre(inner)}<target /></svelte:template>
			{$effect(outer) as void}
			{$effect.tracking()}{$effect}
			<p>{$effect(in_element)}</p>
		</svelte:template>
		{$effect(in_host)}`;

	expect(effects(source)).toEqual(['{$effect.pre(inner)}', '{$effect(outer) as void}']);
	expect(effects('<script context="action"></script>{$effect(a)}<target />')).toEqual([
		'{$effect(a)}'
	]);
});

describe('the mode', () => {
	const script = (code) => `<script>${code}</script>`;

	test.each([
		['no code', '', undefined, false, false],
		['the option', '', true, true, false],
		['a rune', script('let a = $state();'), undefined, true, true],
		['a rune in a template', define('A', '{let a = $state()}'), undefined, true, true],
		['`await`', '{await 1}', undefined, true, true],
		['`await` in a function', '{async () => await 1}', undefined, false, false],
		['`export let`', script('export let a;'), undefined, false, true],
		['`$:`', script('$: a = 1;'), undefined, false, true],
		['`$$props` in a template', define('A', '{$$props.a}'), undefined, false, true],
		['`<svelte:options>`', '<svelte:options runes={false} />', true, false, true]
	])('with %s', (_, source, option, runes, showsMode) => {
		expect(analyze(source, { runes: option })).toMatchObject({ runes, showsMode });
	});

	test('of an isolated template is its own', () => {
		const inner = script('export let a;') + define('Inner');
		const source = script('let b = $state();') + define('A') + define('B', inner, ' isolated');
		expect(analyze(source).templates.map(({ runes }) => runes)).toEqual([true, false, false]);
	});
});

test('the type parameters of a script and of a template', () => {
	const source = `<script lang="ts" generics="const T extends Row = Row, U">type Row = {}; let a: T;</script>
		${define('A', '', ' generics="V extends U"')}${define('B', '', ' generics="extends,,"')}`;
	const { generics, templates, instance } = analyze(source);
	const text = ({ start, end }) => source.slice(start, end);

	expect(generics).toMatchObject([
		{ name: 'T', text: 'const T extends Row = Row', isConst: true },
		{ name: 'U', text: 'U', isConst: false, constraint: null, default: null }
	]);
	expect([generics[0].constraint, generics[0].default].map(text)).toEqual(['Row', 'Row']);
	expect(templates.map((each) => names(each.generics))).toEqual([['V'], []]);

	const count = (name) => instance.find(name, 'type').references.length;
	expect(['T', 'U', 'Row'].map(count)).toEqual([1, 1, 2]);
});

test('the pattern, the default and the variables of each prop', () => {
	const source =
		define('A', '', ' let:a let:b={{ c, d }}') +
		define('B', '{let { e = $bindable(1), f: g, ...rest } = $props()}');
	const [first, second] = analyze(source).templates;
	const text = (node) => node && source.slice(node.start, node.end);

	expect(
		[...first.props, ...second.props].map((prop) => [
			text(prop.pattern),
			text(prop.fallback),
			names(prop.bindings)
		])
	).toEqual([
		[null, null, ['a']],
		['{ c, d }', null, ['c', 'd']],
		['e', '1', ['e']],
		['g', null, ['g']]
	]);
	expect([first.restProps, second.restProps.name]).toEqual([null, 'rest']);
});

test('a name that means something else at a tag', () => {
	const { tags, findShadowed } = analyze(`<script>let page;</script>
		${define('A', '{page}')}${define('B', '<svelte:component this="c" />')}${define('c')}
		<A /><B />{#each [] as page}<A /><B />{/each}<p>${define('c')}<A /><B /></p>`);
	expect(tags.slice(1).map(findShadowed)).toEqual([null, null, 'page', null, null, 'c']);
});

describe('relatives', () => {
	const list = `${define('Row', '<li><b></b></li>')}<ul><Row /><Row /></ul>`;
	const box = `${define('Box', '<div><slot /></div>')}<main><Box><p></p></Box></main>`;
	const with_enum = `<script lang="ts">export enum A { b } class C { constructor(private d: A) {} }</script>`;

	test.each([
		[list, 'li', '>', false, 'ul', false],
		[list, 'b', ' ', false, 'li ul', true],
		[list, 'li', '+', false, 'li', true],
		[list, 'b', ' ', true, 'li', false],
		[with_enum + list, 'li', '>', false, 'ul', false],
		[box, 'p', '>', false, 'div', false],
		[box, 'p', '>', true, 'main', false],
		[`${box}<nav><File><i></i></File></nav>`, 'i', '>', false, 'nav', true]
	])(
		'in %s, of %s by "%s" (without templates: %s)',
		(source, name, combinator, without, found, open) => {
			const { markup, templates, relatives } = analyze(source);
			const element = [...markup.keys()].find((node) => node.name === name);
			const result = relatives(element, combinator, without ? templates : []);
			expect([names(result.elements).join(' '), result.open]).toEqual([found, open]);
		}
	);

	test('are unknown in a file with an error', () => {
		const { ast, relatives } = analyze(`<p></p>${define('A')}<svelte:component this="none" />`);
		expect(relatives(ast.fragment.nodes[0], '>')).toBe(null);
	});
});

test('the groups that the instances of a template share', () => {
	const input = (place) => `<input type="checkbox" bind:group={${place}} />`;
	const source = `<script>let a = $state([]), b = $state([]), form = $state({});</script>
		${define('A', `{let own = $state([])}${['a', 'own', 'form[key]'].map(input)}`, ' let:key')}
		${['a', 'b', 'form.x'].map(input)}`;
	const place = ({ directive: { expression } }) => source.slice(expression.start, expression.end);

	expect(
		analyze(source)
			.findSharedGroups()
			.map((group) => group.map(place))
	).toEqual([
		['a', 'a'],
		['form[key]', 'form.x']
	]);
});
