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
		'a shape in an image': `${define('<circle />')}<svg><T /></svg>`
	})
)('expands %s', (_, source) => {
	expect(expanded(source)).toBe(1);
	expect(code(source)).not.toContain('function T(');
});

test.each(
	Object.entries({
		state: `${define('{let n = $state(0)}{n}')}<T />`,
		recursion: `${define('{#if x}<T />{/if}', 'let:x')}<T />`,
		'an imported function': `<script>import f from 'f';</script>${define('{f()}')}<T />`,
		'an own method named like a built-in': `<script>const a = { join: f };</script>${define('{a.join()}')}<T />`,
		'a transition': `${define('<p transition:fade>a</p>')}<T />`,
		'a spread': `${define('a')}<T {...rest} />`,
		'a binding': `<script>let x = $state();</script>${define('a')}<T bind:x />`,
		'a custom property': `${define('a')}<T --gap="1px" />`,
		'slot props': `${define('<slot a={1} />')}<T let:a>{a}</T>`,
		'two variables for one prop': `${define('{let { a, a: b } = $props()}{a}{b}')}<T {a} />`,
		'a name that the tag would capture': `${define('{x}')}{#each list as x}<T />{/each}`,
		'a block in a paragraph': `${define('<div>a</div>')}<p><T /></p>`,
		'a figure in a paragraph': `${define('<figure>a</figure>')}<p><b><T /></b></p>`,
		'a block passed into a paragraph': `${define('<p><slot /></p>')}<T><div>a</div></T>`,
		'a row in a table': `${define('<tr><td>a</td></tr>')}<table><T /></table>`,
		'a cell beside a block': `${define('<td>a</td>')}<div>a</div><T />`,
		'an item in an item': `${define('<li>a</li>')}<li><span><T /></span></li>`,
		'a link in a link': `${define('<a href="/a">a</a>')}<a href="/b"><T /></a>`,
		'HTML in an image': `${define('<p>a</p>')}<svg><T /></svg>`,
		'a tag in preformatted text': `${define(' a ')}<pre><T /></pre>`,
		'a large template with many uses': `${define('<p>{a}</p>'.repeat(30))}${'<T />'.repeat(10)}`
	})
)('keeps the call for %s', (_, source) => {
	expect(expanded(source)).toBe(0);
	expect(code(source)).toContain('function T(');
});

describe('options', () => {
	const source = `${define('a')}<T />`;

	test.each([{ expandTemplates: false }, { dev: true }, { hmr: true }])('%o is off', (options) => {
		expect(expanded(source, options)).toBe(0);
	});

	test('a file that awaits keeps its calls', () => {
		expect(expanded(`${source}{await a}`, { experimental: { async: true } })).toBe(0);
	});

	test('the option must be a boolean', () => {
		expect(() => code(source, { expandTemplates: 'no' })).toThrow('should be true or false');
	});
});

test('constant props leave static HTML and no effect', () => {
	const body = '<p class="a {kind}">{#if bold}<b>{text}</b>{:else}{text}{/if}</p>';
	const source = `${define(body, 'let:kind let:bold let:text')}<T kind="b" bold text="1 < 2" />`;

	expect(code(source)).toContain('`<p class="a b"><b>1 &lt; 2</b></p>`');
	expect(code(source)).not.toMatch(/template_effect|\$\.if|\$\.child/);
	expect(code(source, { generate: 'server' })).toContain('`<p class="a b"><b>1 &lt; 2</b></p>`');
});

test('the function stays for the uses that need it', () => {
	const source = `${define('<div>a</div>')}<T /><p><T /></p>`;

	expect(expanded(source)).toBe(1);
	expect(code(source)).toContain('function T(');
});

test('a chain in which each uses the next twice grows linearly', () => {
	const chain = (length) =>
		Array.from({ length }, (_, i) => {
			const body = i === length - 1 ? '<i>{x}</i>' : `<T${i + 1} {x} /><T${i + 1} {x} />`;
			return `<svelte:template name="T${i}" let:x>${body}</svelte:template>`;
		}).join('') + '<T0 {x} />';

	expect(code(chain(400)).length).toBeLessThan(code(chain(40)).length * 13);
});
