// Which tags are expanded, and what is left of them. The runtime suite checks that behaviour is kept.
import { compile } from 'svelte/compiler';
import { describe, expect, test } from 'vitest';

const define = (body, props = '') => `<svelte:template name="T" ${props}>${body}</svelte:template>`;
const code = (source, options) => compile(source, options ?? {}).js.code;

/** How many tags of `T` are expanded. Client and server must agree, or hydration fails. */
function expanded(source, options) {
	const [client, server] = ['client', 'server'].map(
		(generate) =>
			compile(source, { ...options, generate }).metadata.templates.find(({ name }) => name === 'T')
				.expanded
	);
	expect(server).toBe(client);
	return client;
}

test.each(
	Object.entries({
		'elements and text': `${define('<b class="a">{x}</b>', 'let:x')}<T x={y} />`,
		handlers: `${define('<button onclick={() => go(x)}>go</button>', 'let:x let:go')}<T {x} {go} />`,
		blocks: `${define('{@const n = x.length}{#if n}{#each x as item}{item}{/each}{/if}', 'let:x')}<T {x} />`,
		'a style': `${define('<p>a</p><style>p { color: red }</style>')}<T />`,
		'a slot': `${define('<p><slot>none</slot></p>')}<T><input bind:value={a.b} /></T>`,
		'named slots': `${define('<p><slot name="a" /></p>')}<T><i slot="a">a</i></T>`,
		'a slot in two branches': `${define('{#if x}<a href={x}><slot /></a>{:else}<slot />{/if}', 'let:x')}<T {x}>a</T>`,
		children: `${define('{#if children}<p>{@render children()}</p>{/if}', 'let:children')}<T>a</T>`,
		'$props() with a default': `${define("{let { a, b = 'b' } = $props()}{a}{b}")}<T {a} />`,
		'a destructured prop': `${define('{a}', 'let:x={{ a }}')}<T {x} />`,
		'built-in calls': `${define('{Math.round(x).toFixed(2)}', 'let:x')}<T {x} />`,
		'a method of a list': `<script>let a = $state([]), b = new Set();</script>${define('{a.join()}{b.has(1)}')}<T />`,
		'a plain function of the host': `<script>const f = (x) => x.trim();</script>${define('{f(x)}', 'let:x')}<T {x} />`,
		'another component': `${define('<p><Icon {x} /></p>', 'let:x')}<T {x} />`,
		'a static string': `${define('a')}<svelte:component this="T" />`,
		'a row in a table body': `${define('<tr><td>a</td></tr>')}<table><tbody><T /></tbody></table>`,
		'an icon': `${define('<svg><path /></svg>')}<p><T /></p>`,
		'an id': `${define('{const id = $props.id()}{id}')}<T />`,
		state: `${define('{let n = $state(0)}{n}')}<T />`,
		'an imported function': `<script>import f from 'f';</script>${define('{f()}')}<T />`,
		'a transition': `${define('<p transition:fade>a</p>')}<T />`,
		'a spread': `${define('a')}<T {...rest} />`,
		'a binding': `<script>let x = $state();</script>${define('a')}<T bind:x />`,
		'slot props': `${define('<slot a={1} />')}<T let:a>{a}</T>`,
		'a name that is both a local and a global': `${define('{x}{#each y as x}{x}{/each}')}<T />`,
		'a shape in an image': `${define('<circle />')}<svg><T /></svg>`
	})
)('expands %s', (_, source) => {
	expect(expanded(source)).toBe(1);
	expect(code(source)).not.toContain('function T(');
});

const ISOLATED = '<svelte:template name="I" isolated><T /></svelte:template><I />';

const ASYNC = { experimental: { async: true } };
const AWAITS = '<script>let first = $derived(await a), second = $derived(await b);</script>';

// The reason, the source, the text of the cause, and any options.
// prettier-ignore
const CALLS = [
	['disabled', `${define('a')}<T />`, '<T />', { dev: true }],
	['await', `${define('{(async () => await b)()}{await a}')}<T />`, '{await a}', ASYNC],
	['await', `${define('a')}<T x={await a} />`, '{await a}', ASYNC],
	['await', `${define('<slot />')}<T>{#if await a}a{/if}</T>`, '{#if await a}a{/if}', ASYNC],
	['await', `${define('{const b = await a}')}<T />`, '{const b = await a}', ASYNC],
	['await', `${AWAITS}${define('{first}')}<T />`, '{first}', ASYNC],
	['await', `${AWAITS}${define('a')}{#each first as x}<T x={second} />{/each}`, '{second}', ASYNC],
	['await', `${AWAITS}${define('{f(x)}', 'let:x')}{#if first}<T x={first} />{/if}`, '{first}', ASYNC],
	['isolated', `${define('a', 'isolated')}<T />`, '<svelte:template'],
	['store', '<svelte:template name="T" let:count>{$count}</svelte:template><T />', '$count'],
	['accessors', `${define('a')}<T />`, '<svelte:template', { compatibility: { componentApi: 4 } }],
	['recursive', `${define('{#if x}<T x={0} />{/if}', 'let:x')}<T />`, '<T x={0} />'],
	['nested_definition', `${define('<svelte:template name="U">a</svelte:template><U />')}<T />`, '<svelte:template'],
	['too_large', `${define('<p>{a}</p>'.repeat(30))}${'<T />'.repeat(10)}`, '<svelte:template'],
	['in_isolated', `${define('a')}${ISOLATED}`, '<svelte:template'],
	['bind_this', `<script>let x = $state();</script>${define('a')}<T bind:this={x} />`, 'bind:this={x}'],
	['css_property', `${define('a')}<T --gap="1px" />`, '--gap="1px"'],
	['passed_definition', `${define('a')}<T><svelte:template name="U">a</svelte:template></T>`, '<svelte:template'],
	['shadowed', `<script>let x;</script>${define('{$x}')}{#each list as x}<T />{/each}`, 'x'],
	['shadowed', `${define('{x}')}{#each list as x}<T />{/each}`, 'x'],
	['special_parent', `${define('a')}<my-box><T /></my-box>`, '<my-box'],
	['special_parent', `${define(' a ')}<pre>{#if a}<T />{/if}</pre>`, '<pre'],
	['custom_element', `${define('<my-box></my-box>')}<T />`, '<my-box'],
	['namespace', `${define('<p>a</p>')}<svg><T /></svg>`, '<p'],
	['html_repair', `${define('<div>a</div>')}<p><T /></p>`, '<div'],
	['html_repair', `${define('<figure>a</figure>')}<p><b><T /></b></p>`, '<figure'],
	['html_repair', `${define('<tr><td>a</td></tr>')}<table><T /></table>`, '<tr'],
	['html_repair', `${define('text')}<table><T /></table>`, 'text'],
	['html_repair', `${define('<td>a</td>')}<div>a</div><T />`, '<td'],
	['html_repair', `${define('<b>{a}</b>')}<span></span><td><T /></td>`, '<td'],
	['html_repair', `${define('<li>a</li>')}<li><span><T /></span></li>`, '<li'],
	['html_repair', `${define('<a href="/a">a</a>')}<a href="/b"><T /></a>`, '<a']
];

test.each(CALLS)('keeps the call for the reason %s in %s', (reason, source, text, options) => {
	const { js, metadata } = compile(source, options ?? {});
	const { uses, calls } = metadata.templates.find(({ name }) => name === 'T');

	expect(expanded(source, options)).toBe(0);
	expect(js.code).toContain('function T(');
	expect(calls).toHaveLength(uses);

	for (const call of calls) {
		expect(call.reason).toBe(reason);
		expect(source.slice(call.start, call.end)).toMatch(/^<T.*>$/);
		expect(source.slice(call.cause.start, call.cause.end)).toBe(text);
	}
});

test.each([
	['beside an `await`', '<T x={1} />{await a}'],
	['in a block that awaits', '{#each await load() as x}<T {x} />{/each}'],
	['in a block over an awaited value', '{#each first as x}<T {x} />{/each}'],
	['with a prop that its block has waited for', '{#each first as x}<T x={first.length} />{/each}'],
	['with a prop that was ready before that', '{#if second}<p><T x={first} /></p>{/if}'],
	['with content that its block has waited for', '{#key first}<T>{first}</T>{/key}']
])('expands a tag %s', (_, markup) => {
	const source = `${AWAITS}${define('<b>{x}<slot /></b>', 'let:x')}${markup}`;

	expect(expanded(source, ASYNC)).toBe(1);
	expect(code(source, ASYNC)).not.toContain('function T(');
});

test('only the tags that stay calls are listed, each with a sentence', () => {
	const source = `${define('<div>{x}</div>')}<p><T /></p><T />{#each list as x}<T />{/each}`;

	expect(compile(source, {}).metadata.templates[0].calls.map(({ message }) => message)).toEqual([
		'The browser would move `<div>` if it were part of the HTML around the tag.',
		'Another `x` is in scope at the tag than at the definition.'
	]);
});

describe('options', () => {
	const source = `${define('a')}<T />`;

	test.each([{ expandTemplates: false }, { dev: true }, { hmr: true }])('%o is off', (options) => {
		expect(expanded(source, options)).toBe(0);
	});

	test('the option must be a boolean', () => {
		expect(() => code(source, { expandTemplates: 'no' })).toThrow('should be true or false');
	});
});

describe('what is left of the call', () => {
	const client = (body, props, use) => code(`${define(body, props)}${use}`, { runes: true });
	const effects = (text) => text.split('$.template_effect(').length - 1;

	test('constant text is part of the HTML', () => {
		const source = `${define('<p><b>{text}</b></p>', 'let:text')}<T text="1 < 2" />`;

		expect(code(source, { runes: true })).toContain('`<p><b>1 &lt; 2</b></p>`');
		expect(code(source, { runes: true })).not.toContain('template_effect');
		expect(code(source, { generate: 'server' })).toContain('<p><b>1 &lt; 2</b></p>`');
	});

	test('a block stays, also if its condition is constant', () => {
		expect(client('{#if x}a{/if}', 'let:x', '<p><T x /></p>')).toContain('$.if(');
	});

	test('content that the browser would move keeps its own HTML', () => {
		const text = client('<p><slot /></p>', '', '<T><div>a</div></T>');
		expect(text).toContain('`<p><!></p>`');
		expect(text).not.toContain('function T(');
	});

	// These name the writes that we take to have a cache, in the shape that upstream gives them.
	test.each([
		['$.set_text', '<b>{x}</b>'],
		['$.derived', '<b>{Math.round(x)}</b>'],
		['$.set_attribute', '<b title={x}></b>'],
		['$.set_class', '<b class={[x, { a: x }]} class:b={x}></b>'],
		['$.set_style', '<b style={x} style:color={x}></b>']
	])('%s joins the effect around it', (write, body) => {
		const text = client(
			body,
			'let:x',
			'<p>{a.b}<T x={a.c} /></p><script>let a = $state({});</script>'
		);
		expect(text).toContain(write);
		expect(effects(text)).toBe(1);
	});

	test.each([
		['a property', '<details open={x}></details>'],
		['a value', '<input value={x} />'],
		['a direction', '<b dir="auto">{x}</b>'],
		['an address', '<iframe title="a" src={x}></iframe>'],
		['the address of a link', '<link href={x} />'],
		['an attribute that takes a number', '<canvas width={x}></canvas>'],
		['a call of a global', '<b>{x}{now()}</b>'],
		['a new object', '<b title={[x]}></b>'],
		['a value under a context', '<b>{f(x)}</b>']
	])('%s keeps its own effect', (_, body) => {
		const use = '<div>{a.b}<T x={a.c} /></div><script>let a = $state({});</script>';
		expect(effects(client(body, 'let:x', use))).toBe(2);
	});

	test.each([
		['a component', '<Other />'],
		['a block', '{#if a.c}a{/if}'],
		['a declaration', '<i>{const c = f()}</i>'],
		['an action', '<i use:f></i>'],
		['an attachment', '<i {@attach f}></i>'],
		['a spread', '<i {...a}></i>'],
		['a value that is written once', '<i title={window.name}></i>']
	])('no update moves past %s', (_, between) => {
		const use = `<div><T x={a.b} />${between}<T x={a.c} /></div><script>let a = $state({});</script>`;
		expect(effects(client('<b>{x}</b>', 'let:x', use))).toBe(2);
	});

	test.each([
		['a global', '{Math.round(x)}', '<T {x} />', false],
		['a handler', '<button onclick={() => f(x)}>a</button>', '<T {x} />', false],
		['plain content', '<slot />', '<T>{y}</T>', false],
		['a method', '{x.toFixed()}', '<T {x} />', true],
		['a global that may call back', '{Array.from(x, f)}', '<T {x} />', true],
		['a key block', '{#key x}a{/key}', '<T {x} />', true],
		['another component', '<Icon />', '<T />', true],
		['content that calls', '<slot />', '<T>{f()}</T>', true]
	])('the context, with %s', (_, body, use, is_kept) => {
		expect(client(body, 'let:x', use).includes('$.push(')).toBe(is_kept);
	});

	const state = '<script>let a = $state({}), b = $state();</script>';
	const declare = (pattern, markup) => `{let { ${pattern} } = $props()}${markup}`;

	// The body, more attributes of the tag, and whether the client and the server keep the object.
	// prettier-ignore
	test.each([
		['reads', declare('x', '{x.a}{f(x)}'), '', false, false],
		['calls a prop', declare('x', '{x()}'), '', true, false],
		['calls an arrow function', declare('x, y', '{x}{y()}'), 'y={() => 1}', false, false],
		['has defaults', declare('x = 1, y = 2, z = f()', '{x}{y}{z}'), '', false, false],
		['writes to a prop', declare('x = $bindable()', '<input bind:value={x} />'), '', false, false],
		['writes to a binding', declare('y = $bindable()', '<input bind:value={y} />'), 'bind:y={b}', false, true],
		['spreads the rest', declare('...rest', '<p {...rest}></p>'), '', false, false],
		['hands the rest on', declare('...rest', '{f(rest)}'), '', true, false],
		['is given a spread', declare('x', '{x}'), '{...a}', true, true],
		['reads a prop too early', declare('y = x, x', '{y}'), '', true, true]
	])('the props object, if the body %s', (_, body, attributes, ...is_kept) => {
		const source = `${state}${define(body)}<T x={a.b} ${attributes} />`;
		const has_object = (generate) => /\bprops = /.test(code(source, { generate }));

		expect(['client', 'server'].map(has_object)).toEqual(is_kept);
	});

	// These also name the shapes in which upstream generates a spread.
	// prettier-ignore
	test.each([
		['no props', '<p {...rest}></p>', '', false, false],
		['text', '<p id="a" {...rest}></p>', 'title="a" hidden', false, false],
		['a class and a style', '<p {...rest}></p><style>p { top: 0 }</style>', 'class={b} style={b}', false, false],
		['a delegated event', '<p {...rest}></p>', 'onclick={b}', false, false],
		['another event', '<p {...rest}></p>', 'onfocus={b}', true, false],
		['a value that may be undefined', '<p {...rest}></p>', 'title={b}', false, false],
		['an address that hydration leaves alone', '<img alt="" {...rest} />', 'src={b}', true, true],
		['a name with an alias', '<p {...rest}></p>', 'readonly', true, true],
		['a property', '<button {...rest}></button>', 'value="a"', true, true],
		['a name that is not known to be plain', '<p {...rest}></p>', 'popovertarget="a"', true, true],
		['a directive', '<p style:top={b} {...rest}></p>', '', true, true],
		['an input', '<input {...rest} />', '', true, true],
		['an attachment', '<p {...rest}></p>', '{@attach b}', true, false]
	])('the spread, with %s', (_, markup, attributes, ...is_kept) => {
		const source = `${state}${define(declare('...rest', markup))}<T ${attributes} />`;

		expect([
			/\$\.attribute_effect\((?!element)/.test(code(source)),
			/(?<!: )\$\.attributes\(/.test(code(source, { generate: 'server' }))
		]).toEqual(is_kept);
	});

	test.each([
		['nothing reads it', '', '', false],
		['the template reads it', '{ref?.id}', '', true],
		['the tag binds it', '', 'bind:ref={b}', true],
		['the tag may pass it', '', '{...a}', true]
	])('`bind:this` to a prop, if %s', (_, content, attributes, is_kept) => {
		const body = declare(
			'ref = $bindable(null), ...rest',
			`<p bind:this={ref} {...rest}>${content}</p>`
		);
		const text = code(`${state}${define(body)}<T ${attributes} />`);

		expect(text.includes('$.bind_this(')).toBe(is_kept);
		expect(text.includes('$.push({}') || text.includes('$.push(props')).toBe(is_kept);
	});

	test('the server writes no string just to assign the props', () => {
		const body = '{let n = $state(1)}<li>{x}{n}</li>';
		const source = `${define(body, 'let:x')}{#each list as item}<T x={item.a} />{/each}`;

		// The markers of the block, and the item.
		expect(code(source, { generate: 'server' }).split('.push(')).toHaveLength(4);
	});
});

test('the function stays for the uses that need it', () => {
	const source = `${define('<div>a</div>')}<T /><p><T /></p>`;

	expect(expanded(source)).toBe(1);
	expect(code(source)).toContain('function T(');
});

test('content that is rendered twice at each level grows linearly', () => {
	const nest = (depth) =>
		`${define('<slot /><slot />')}${'<T>'.repeat(depth)}{x}${'</T>'.repeat(depth)}`;

	const size = (depth) => code(nest(depth)).replaceAll('\t', '').length;
	expect(size(60)).toBeLessThan(size(12) * 8);
});

test('a chain in which each uses the next twice grows linearly', () => {
	const chain = (length) =>
		Array.from({ length }, (_, i) => {
			const body = i === length - 1 ? '<i>{x}</i>' : `<T${i + 1} {x} /><T${i + 1} {x} />`;
			return `<svelte:template name="T${i}" let:x>${body}</svelte:template>`;
		}).join('') + '<T0 {x} />';

	expect(code(chain(400)).length).toBeLessThan(code(chain(40)).length * 13);
});
