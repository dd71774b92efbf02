import { compile, compileModule } from 'svelte/compiler';
import { describe, expect, test } from 'vitest';
import { run_sample } from '../runner/index.js';

const IMPORTS = "<script>import { cn, other } from 'a'; import * as utils from 'b';</script>";
const use = (body, props = '') =>
	`<svelte:template name="T" ${props}>${body}</svelte:template><T />`;
const pureFunctions = ['cn', 'utils.cn'];

function contexts(source, options = { pureFunctions }) {
	const [client, server] = ['client', 'server'].map((generate) =>
		compile(source, { ...options, generate })
	);
	const { contexts } = client.metadata.templates[0];

	expect(server.metadata.templates[0].contexts).toEqual(contexts);
	return contexts.map(({ callee, cause }) => [callee, source.slice(cause.start, cause.end)]);
}

test.each([
	['an import', IMPORTS + use('{cn(1)}')],
	['a member of an import', IMPORTS + use('{utils.cn(cn())}')],
	['a member of a listed name', IMPORTS + use('{cn.strict()}')],
	['a function of the module', `<script module>function cn() {}</script>${use('{cn()}')}`],
	['a constant of the module', `<script module>const cn = make();</script>${use('{cn()}')}`]
])('a call of %s needs no context', (_, source) => {
	expect(contexts(source)).toEqual([]);
	expect(contexts(source, {})).toHaveLength(1);

	const pushes = (options) => compile(source, options).js.code.split('$.push(').length;
	expect(pushes({ pureFunctions })).toBe(pushes({}) - 1);
});

test.each([
	['another function', IMPORTS + use('{cn(other())}'), 'other', 'other()'],
	['another member', IMPORTS + use('{utils.format()}'), 'utils.format', 'utils.format()'],
	['a prop', IMPORTS + use('{cn()}', 'let:cn'), 'cn', 'cn()'],
	['a variable of the markup', IMPORTS + use('{#each list as cn}{cn()}{/each}'), 'cn', 'cn()'],
	['a function of the instance', `<script>function cn() {}</script>${use('{cn()}')}`, 'cn', 'cn()'],
	[
		'a variable that changes',
		`<script module>let cn; cn = f;</script>${use('{cn()}')}`,
		'cn',
		'cn()'
	],
	['a global', use('{cn()}'), 'cn', 'cn()'],
	['a result', IMPORTS + use('{cn()()}'), null, 'cn()()'],
	['a directive', IMPORTS + use('<p use:cn></p>'), null, 'use:cn']
])('the metadata names %s as the cause of a context', (_, source, ...cause) => {
	expect(contexts(source)).toEqual([cause]);
});

test('a template that stays a function loses its context too', () => {
	const source = IMPORTS + use('{cn()}');
	const { code } = compile(source, { pureFunctions, expandTemplates: false, runes: true }).js;

	expect(code).toMatch(/function T\(\$\$anchor\) \{/);
	expect(code).toContain('$.derived(() => cn())');
});

test('cells that call only pure functions share one effect', () => {
	const cell =
		'{let { class: name, children, ...rest } = $props()}<p class={cn(name)} {...rest}>{@render children()}</p>';
	const row = `{#each list as item}<div>${'<T id="a" class={item.a}>{item.b}</T>'.repeat(3)}</div>{/each}`;
	const source = `${IMPORTS}<svelte:template name="T">${cell}</svelte:template>${row}`;

	expect(compile(source, { pureFunctions }).js.code.split('$.template_effect(')).toHaveLength(2);
});

test.each([['cn'], [[1]], [['']], [['a b']], [['a.']], [null]])('%j is refused', (value) => {
	expect(() => compile('', { pureFunctions: value })).toThrow('should be a list of names');
});

test('a file without templates and a module are compiled as without the option', () => {
	const source = `${IMPORTS}{cn()}`;

	expect(compile(source, { dev: true, pureFunctions }).js).toEqual(
		compile(source, { dev: true }).js
	);
	expect(compileModule('', { pureFunctions }).js).toEqual(compileModule('', {}).js);
});

describe.each([
	['an expression', '{helper()}'],
	['a declaration', '{const value = helper()}{value}']
])('in %s, development throws for a listed function that', (_, body) => {
	test.each([
		['reads the context', "getContext('a')", 'the component context', true],
		['sets the context', "setContext('a', 1)", 'the component context', true],
		['calls onMount', 'onMount(() => {})', 'a lifecycle function or an effect', false],
		['calls onDestroy', 'onDestroy(() => {})', 'a lifecycle function or an effect', false],
		['creates an effect', '$effect(() => {})', 'a lifecycle function or an effect', false]
	])('%s', (_, statement, used, server) => {
		const error = ['inline_template_impure', `\`helper\` uses ${used}`];
		const config = {
			mode: 'runes',
			async: false,
			server,
			error,
			options: { pureFunctions: ['helper'] }
		};

		const files = {
			'main.svelte': `
				<script module>
					import { getContext, onDestroy, onMount, setContext } from 'svelte';
					function helper() { ${statement}; }
				</script>
				${use(body)}`,
			'_config.js': `export default ${JSON.stringify(config)};`
		};
		return run_sample({ name: 'impure', files }, { strict: false, variants: ({ dev }) => dev });
	});
});
