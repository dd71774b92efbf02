// With expansion, a file's code is at most twice as large as without, plus 4 kB.
import { spawnSync } from 'node:child_process';
import { share } from 'harness/long';
import { compile } from 'svelte/compiler';
import { describe, expect, test } from 'vitest';

const times = (count, make) => Array.from({ length: count }, (_, i) => make(i)).join('');
const define = (body, attributes = '', name = 'T') =>
	`<svelte:template name="${name}" ${attributes}>${body}</svelte:template>`;

/** Checks the bound on both sides, and returns how many tags are expanded. */
function check(source, options) {
	const counts = ['client', 'server'].map((generate) => {
		const [expanded, called] = [true, false].map((expandTemplates) =>
			compile(source, { ...options, generate, expandTemplates })
		);
		const bytes = ({ js }) => Buffer.byteLength(js.code);

		expect(bytes(expanded), generate).toBeLessThanOrEqual(2 * bytes(called) + 4096);
		return expanded.metadata.templates.reduce((sum, each) => sum + each.expanded, 0);
	});

	expect(counts[1]).toBe(counts[0]);
	return counts[0];
}

const HOST = '<script>let { v, list } = $props();</script>';
const PATH = `<svg><path d="${'M1 2L3 4'.repeat(256)}" /></svg>`;
const loop = (markup) => `{#each list as item}<div>${markup}</div>{/each}`;

function chain(length, value) {
	const body = (i) => (i === length - 1 ? '<i>{v}</i>' : `<T${i + 1} v={${value}} />`);
	return `${HOST}${times(length, (i) => define(body(i), 'let:v', `T${i}`))}<T0 {v} />`;
}

const spreads = (count) => `{let { ...rest } = $props()}${'<p {...rest}></p>'.repeat(count)}`;

// prettier-ignore
const SHAPES = {
	'a chain that reads its prop twice': chain(15, 'v.items[v.at]'),
	'a chain that reads its prop four times': chain(11, 'v[v.a][v.b][v.c]'),
	'a chain that uses the next twice': HOST + times(30, (i) => define(i === 29 ? '{v}' : `<T${i + 1} {v} /><T${i + 1} {v} />`, 'let:v', `T${i}`)) + '<T0 {v} />',
	'a large icon': define(PATH) + '<T />'.repeat(30),
	'a large icon in a loop': HOST + define(PATH) + loop('<T />'.repeat(30)),
	'many spreads of many props': `${HOST}${define(spreads(100))}<T ${times(100, (i) => `data-a${i}={v} `)} />`,
	'many spreads of a long value': `${HOST}${define(spreads(30))}<T title="${'a'.repeat(2000)}" />`,
	'a long constant that is shown often': `${HOST}${define('<b>{x}</b>'.repeat(50), 'let:x')}<T x="${'<&'.repeat(500)}" />`,
	'a long constant that is read often': `${HOST}${define('<b title={x}></b>'.repeat(50), 'let:x')}<T x="${'a'.repeat(2000)}" />`,
	'a long default that is read often': `${HOST}${define(`{let { x = '${'a'.repeat(2000)}' } = $props()}${'<b title={x}></b>'.repeat(50)}`)}<T />`,
	'a long expression that is read often': `${HOST}${define('<b>{x}</b>'.repeat(50), 'let:x')}<T x={v${'.next'.repeat(200)}} />`,
	'a short expression that is read very often': `${HOST}${define(`{[${'x, '.repeat(3000)}]}`, 'let:x')}<T x={v.abcdefghijklm} />`,
	'many attributes beside spreads': `${HOST}${define(`{let { ...rest } = $props()}${`<p ${times(10, (i) => `data-a${i}={v} `)} {...rest}></p>`.repeat(50)}`)}<T />`,
	'many memoised values': `${HOST}${define(`<p ${times(500, (i) => `a${i}={Number(v)} `)}></p>`)}<T />`,
	'equal content that is escaped': HOST + define('<b><slot /></b>') + loop(`<T><i title="${'&quot;'.repeat(300)}"></i></T>`.repeat(30)),
	'equal content at each tag': HOST + define('<b><slot /></b>') + loop(`<T>${PATH}</T>`.repeat(30)),
	'equal HTML in each template': times(30, (i) => `${define(PATH, '', `T${i}`)}<T${i} />`),
	'equal HTML around each tag': HOST + define('<b>{x}</b>', 'let:x') + loop(times(30, (i) => `{#if v}<p>${PATH}<T x="${i}" /></p>{/if}`)),
	'a binding on a component': `<script>import { form, Other } from 'x';let { list } = $props();</script>${define('<Other bind:value={form.a} />', 'export')}${loop('<T />'.repeat(200))}`,
	'content that is rendered many times': `${HOST}${define('<slot />'.repeat(100))}<T><b>{v}</b></T>`,
	'a long template far inside blocks': `${HOST}${define('<b>{v}</b>'.repeat(100))}${'{#if v}'.repeat(100)}<T />${'{/if}'.repeat(100)}`,
	'long content far inside a template': `${HOST}${define(`${'{#if v}'.repeat(60)}<slot />${'{/if}'.repeat(60)}`)}<T>${'<b>{v}</b>'.repeat(400)}</T>`
};

test.each(Object.entries(SHAPES))('%s', (_, source) => void check(source));

test('each of those compiles within a heap of 512 MB', () => {
	const script = `
		import { readFileSync } from 'node:fs';
		import { compile } from 'svelte/compiler';

		for (const source of JSON.parse(readFileSync(0, 'utf8'))) {
			for (const generate of ['client', 'server']) compile(source, { generate });
		}`;

	const { status, stderr } = spawnSync(
		process.execPath,
		['--max-old-space-size=512', '--input-type=module', '--eval', script],
		{ cwd: import.meta.dirname, input: JSON.stringify(Object.values(SHAPES)), encoding: 'utf8' }
	);
	expect([status, stderr]).toEqual([0, '']);
});

test('a prop that is read twice is bound once, so its whole chain is expanded', () => {
	expect(check(SHAPES['a chain that reads its prop twice'])).toBe(15);
});

test('a template that cannot be copied to every tag is copied only inside a loop', () => {
	const icon = HOST + define(PATH) + '<T />'.repeat(30);

	expect(check(icon)).toBe(0);
	expect(check(icon + loop('<T />'))).toBe(1);
});

test('a template with one use is expanded, however large it is', () => {
	expect(check(`${HOST}${define(PATH.repeat(10) + '<b>{v}</b>'.repeat(200))}<T />`)).toBe(1);
});

// Each kind of markup is copied until the budget is spent, which shows whether its figure is too low.
// prettier-ignore
const BODIES = {
	text: '{x}',
	'text that is escaped': '<b title="&quot;&quot;&quot;">&lt;&amp;&lt;&amp; `` \\\\ 日本語日本語日本語</b>',
	cell: '<span class="cell"><b>{y}</b> {x}</span>',
	'long names': '<blockquote data-a-very-long-name-of-an-attribute={x}><figcaption>{x.a_very_long_name_of_a_key}</figcaption></blockquote>',
	attributes: '<a href="/{x}/{y}" title={x} hidden={x} class={[x, y]} style={x}>a</a>',
	directives: '<p class:a={x} class:b={y} style:color={x} style:top="{y}px">a</p>',
	'scoped styles': '<p><b><i class={x}>a</i></b></p><style>p, b, i { top: 0 }</style>',
	handlers: '<button onclick={x} onfocus={() => (n += 1)} onblur={() => { if (x) { n++; } else { x.a = [n, n, n]; } }}>a</button>',
	bindings: '<input bind:value={x.a} /><input type="checkbox" bind:group={x.b} value={y} /><p bind:clientWidth={n} bind:this={x.c}></p>',
	select: '<select bind:value={x.a}><option value={y}>{y}</option><option>{x}</option></select><textarea value={x}></textarea>',
	if: '{#if x}a{:else if y}<b>{x}</b>{:else if n}<b></b><i></i>{:else}{x}{/if}',
	each: '{#each x as { a, b = 1, ...c }, i (a)}<b>{a}{b}{c}{i}</b>{:else}none{/each}',
	await: '{#await x}a{:then { a, b }}{a}{b}{:catch error}{error}{/await}',
	key: '{#key x}{@html x}{/key}',
	constants: '{@const a = x * 2}{@const { b, c = 1, d: [e, f] } = x}{a}{b}{c}{e}{f}',
	calls: '<p title={f(x)}>{f(x, y, n)} {x.toFixed(2)}</p>',
	stores: '<p title={$s}>{$s} {$s.a}</p><input bind:value={$s} />',
	components: '<Other {x} a={x + 1} bind:b={n} on:c={x} {...x} let:d>{d}<b slot="e">e</b></Other><svelte:component this={x} />',
	'dynamic element': '<svelte:element this={x} id="a" title={y} class:a={x}>a</svelte:element>',
	'custom element': '{#if x}<my-box a="a" b="b" c={x}></my-box>{/if}',
	actions: '<p use:f={x} transition:f={x} {@attach f}>a</p>',
	snippet: '{#snippet a(b, { c })}<b>{b}{c}</b>{/snippet}{@render a(x, y)}',
	boundary: '<svelte:boundary onerror={f}>{x}{#snippet failed(error)}{error}{/snippet}</svelte:boundary>',
	'special elements': '<svelte:window bind:scrollY={n} /><svelte:head><title>{x}</title></svelte:head>',
	slots: '<p><slot /><slot name="a" {x}>fallback {x}</slot></p>',
	'all props': '<p {...$$restProps}>{$$props.x}{$$slots.a}</p>'
};

// prettier-ignore
const DECLARED = {
	state: '{let { x } = $props()}{let a = $state({ x })}{const { b, c } = $derived(x)}{a}{b}{c}',
	defaults: '{let { x = 1, y = f(), a = [], b = $bindable(), c = $bindable(f()) } = $props()}<input bind:value={b} />{x}{y}{a}{c}',
	'rest props': '{let { ref = $bindable(null), class: name, children, ...rest } = $props()}<p bind:this={ref} class={f(name)} {...rest}>{@render children?.()}</p>',
	'rest props as a value': `{let { ${times(20, (i) => `prop${i}, `)} ...rest } = $props()}<Other {...rest} />`,
	effect: '{let { x } = $props()}{$effect(() => { f(x); return () => f(); })}{const id = $props.id()}{id}'
};

const COPIES = [
	...Object.entries(BODIES).flatMap(([name, body]) =>
		[true, false].map((runes) => [name, runes, define(body, 'let:x let:y')])
	),
	...Object.entries(DECLARED).map(([name, body]) => [name, true, define(body)])
].filter(([name, runes]) => !runes || name !== 'all props');

describe.each([
	['with no props', '<T />'],
	['with props', '<T x={item.value} y="why" title={n} data-a="a">{item.name}</T>']
])('copies %s', (_, tag) => {
	test.each(share(COPIES, 6))('%s, runes: %s', (_, runes, definition) => {
		const state = runes ? 'let { list } = $props(), n = $state(0);' : 'export let list; let n = 0;';
		const script = `<script>import { f, Other } from 'x'; const s = f(); ${state}</script>`;

		expect(check(script + definition + loop(tag.repeat(60)), { runes })).toBeGreaterThan(0);
	});
});
