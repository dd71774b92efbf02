// Our transform recognises or imitates some of the code that upstream generates. Each test states
// one such shape in stock Svelte's output, and then that our code still meets it. When one fails
// on a new release, its title names the file to look at.
/* eslint-disable svelte/no-svelte-internal -- generated code is what imports these */
import { parse } from 'acorn';
import { compile as compile_stock } from 'svelte-upstream/compiler';
import { compile } from 'svelte/compiler';
import * as client from 'svelte/internal/client';
import { render } from 'svelte/server';
import { describe, expect, test } from 'vitest';
import { descendants } from '../helpers.js';

/** A compiled module, with ways to ask for the text of its parts. */
function generate(compiler, source, options) {
	const { code } = compiler(source, { filename: 'App.svelte', ...options }).js;
	const program = parse(code, { ecmaVersion: 'latest', sourceType: 'module' });

	const text = (node) => code.slice(node.start, node.end).replace(/\s+/g, ' ');
	const all = (type) => [...descendants(program)].filter((node) => node.type === type);

	return {
		text,
		top_level: program.body,
		texts: (type) => all(type).map(text),
		/** The arguments of each call to `callee`. */
		calls: (callee) =>
			all('CallExpression')
				.filter((node) => text(node.callee) === callee)
				.map((node) => node.arguments.map(text)),
		/** The initial value of each variable called `name`. */
		values: (name) =>
			all('VariableDeclarator')
				.filter(({ id }) => id.name === name)
				.map(({ init }) => init && text(init)),
		/** The statements of the function called `name`. */
		body: (name) =>
			all('FunctionDeclaration')
				.find(({ id }) => id.name === name)
				.body.body.map(text)
	};
}

const stock = (source, options) => generate(compile_stock, source, options);
const ours = (source, options) => generate(compile, source, { expandTemplates: false, ...options });

const script = (code) => `<script>${code}</script>`;
const template = (body, attributes = '') =>
	`<svelte:template name="Part" ${attributes}>${body}</svelte:template><Part />`;

describe.each(['client', 'server'])('on the %s', (target) => {
	const options = { generate: target };

	test('a component is a function that is named after its file (shared/program.ts)', () => {
		const { declaration } = stock('a', options).top_level.at(-1);
		expect([declaration.type, declaration.id.name]).toEqual(['FunctionDeclaration', 'App']);

		expect(ours(template('a'), options).texts('ExportDefaultDeclaration')).toHaveLength(1);
	});

	test('a store is read with its name and a container (shared/stores.ts)', () => {
		const container = target === 'client' ? '$$stores' : '$$store_subs ??= {}';
		const reads = (module) => module.calls('$.store_get').map((list) => list.toSorted());

		const host = script('const a = f();');
		expect(reads(stock(`${host}{$a}`, options))).toEqual([[container, "'$a'", 'a'].sort()]);

		const inside = reads(ours(host + template('{$a}{$b}', 'let:b'), options));
		const shared = inside.filter((list) => list.includes(container));
		expect([inside.length, shared.length]).toEqual([2, 1]);
		expect(shared[0]).toContain("'$a'");
	});

	test('the runtime is imported as `$` (shared/component-function.ts)', () => {
		expect(stock('a', options).texts('ImportNamespaceSpecifier')).toEqual(['* as $']);

		const module = ours(template('a', 'isolated'), options);
		expect(module.texts('ImportNamespaceSpecifier')).toEqual(['* as $']);
	});

	test('injected styles are `$$css`, with a hash and code (shared/component-function.ts)', () => {
		const styled = '<p></p><style>p { order: 1 }</style>';
		const injected = { ...options, css: 'injected' };

		const [{ init }] = stock(styled, injected)
			.top_level.flatMap(({ declarations }) => declarations ?? [])
			.filter(({ id }) => id.name === '$$css');
		expect(init.properties.map(({ key }) => key.name)).toEqual(['hash', 'code']);

		const exported = `<script module>export { Part };</script>${template(styled)}`;
		expect(ours(exported, injected).values('$$css')).toHaveLength(1);
	});

	test('`$.head` takes a hash of the filename first (shared/visitors.ts)', () => {
		const head = '<svelte:head><meta /></svelte:head>';
		const hashes = (module) => module.calls('$.head').map(([hash]) => hash);

		const [hash] = hashes(stock(head, options));
		expect(hashes(stock(`${head}a`, options))).toEqual([hash]);
		expect(hashes(stock(head, { ...options, filename: 'B.svelte' }))).not.toEqual([hash]);

		expect(new Set(hashes(ours(head + template(head), options))).size).toBe(2);
	});

	test('`$$restProps` leaves out the declared props (shared/component-function.ts)', () => {
		const rest = stock(`${script('export let a;')}{$$restProps}`, options).values('$$restProps');

		expect(rest).toEqual([expect.stringContaining("['a']")]);
		expect(ours(template('{$$restProps}', 'let:a'), options).values('$$restProps')).toEqual(rest);
	});
});

describe('on the client', () => {
	test('`$.next` skips the children of an element that was not entered (RegularElement.ts)', () => {
		const children = '<b>a</b><i>b</i>';
		const module = stock(`<p>{#snippet a()}{/snippet}${children}</p>`);

		// Once upstream no longer does this, our visitor can go.
		expect(module.calls('$.next')).toHaveLength(1);
		expect(module.calls('$.reset')).toEqual([]);

		const definition = '<svelte:template name="a"></svelte:template>';
		expect(ours(`<p>${definition}${children}</p>`).calls('$.next')).toEqual([]);
	});

	test('a prop is read from `$$props`, also through a rest object (client/read.ts)', () => {
		const props = script('let { a, ...rest } = $props();');

		expect(stock(`${props}{a}`).texts('MemberExpression')).toContain('$$props.a');
		expect(stock(`${props}{rest.b}`).texts('MemberExpression')).toContain('$$props.b');

		const reads = ours(props + template('{a}{rest.b}')).texts('MemberExpression');
		expect(reads).toEqual(expect.arrayContaining(['$$outer_props.a', 'rest.b']));
	});

	test('`$host()` is `$$props.$$host` (client/index.ts)', () => {
		const element = '<svelte:options customElement="x-y" />';
		const reads = (module) => module.texts('MemberExpression');

		expect(reads(stock(`${element}{$host().id}`))).toContain('$$props.$$host');
		expect(reads(ours(element + template('{$host().id}')))).toContain('$$outer_props.$$host');
	});

	test('`$$ownership_validator` checks writes, and bindings in order (client/ownership.ts)', () => {
		const props = script('let { a: first, b, Child } = $props();');
		const markup = '<Child bind:b bind:a={first} onclick={() => b.count++} />';

		const module = stock(props + markup, { dev: true });
		const bindings = module.calls('$$ownership_validator.binding');

		expect(module.values('$$ownership_validator')).toHaveLength(1);
		expect(module.calls('$$ownership_validator.mutation')).toHaveLength(1);
		expect(bindings.map(([name]) => name)).toEqual(["'b'", "'a'"]);

		const inside = ours(props + template(markup), { dev: true });
		expect(inside.calls('$$outer_validator().mutation')).toHaveLength(1);
		expect(inside.calls('$$outer_validator().binding')).toEqual(bindings);
	});

	test('hot reloading is one `if (import.meta.hot)` that accepts updates (hmr/index.ts)', () => {
		const module = stock('a', { hmr: true });
		const blocks = module.top_level.filter(({ type }) => type === 'IfStatement');

		expect(blocks.map(({ test }) => module.text(test))).toEqual(['import.meta.hot']);
		expect(blocks[0].consequent.body.map(module.text)).toEqual([
			'App = $.hmr(App);',
			expect.stringContaining('import.meta.hot.accept(')
		]);
		expect(module.calls('App[$.HMR].update')).toEqual([['module.default']]);

		const replaced = ours(template('a', 'isolated'), { hmr: true });
		expect(replaced.calls('import.meta.hot.accept')).toEqual([['$$accept']]);
	});

	test('`$.hmr` keeps the running version in the signal `current` (hmr/update.ts)', () => {
		const versions = [() => {}, () => {}];
		const [before, after] = versions.map(client.hmr);
		before[client.HMR].update(after);

		expect(client.get(before[client.HMR].current)).toBe(versions[1]);
		expect(after[client.HMR].current).toBe(before[client.HMR].current);
	});

	test('an each block is animated by a flag, and its item by `nodes.a` (visitors/EachBlock.ts)', () => {
		const each = (row) => `{#each rows as row (row)}${row}{/each}`;
		const flags = (module) => module.calls('$.each')[0][1];
		const row = '<svelte:template name="Row"><p animate:flip></p></svelte:template>';

		expect(flags(stock(each('<p animate:flip></p>')))).not.toBe(flags(stock(each('<p></p>'))));
		expect(flags(ours(row + each('<Row />')))).toBe(flags(stock(each('<p animate:flip></p>'))));

		client.effect_root(() => {
			const item = client.active_effect;
			item.nodes = { a: null };
			client.animation({}, () => {}, null);
			expect(item.nodes.a).toHaveProperty('measure');
			item.nodes = null;
		})();
	});

	test('module state is a signal only if it is reassigned (hmr/variables.ts)', () => {
		const module = (code) => `<script module>let a = $state(0), b = 0; ${code}</script>`;

		expect(stock(module('')).values('a')).toEqual(['0']);
		expect(stock(module('a++;')).values('a')).toEqual(['$.state(0)']);

		const hot = ours(module('') + template('{a}'), { hmr: true });
		expect(hot.values('a')).toEqual(['$.state(0)']);
		expect(hot.texts('Property')).toContain('set b($$value) { b = $$value; }');
	});

	test.each([
		'cleanup_styles',
		'derived',
		'derived_safe_equal',
		'run_after_blockers',
		'set',
		'state'
	])('the runtime has `$.%s`, which our own code calls', (name) =>
		expect(client[name]).toBeTypeOf('function')
	);
});

// Expansion takes these apart. `expanded` shows that it still recognises each.
describe('under expansion', () => {
	const state = script('let a = $state({}), b = $state();');
	const expanded = (body, attributes, options) =>
		generate(
			compile,
			`${state}<svelte:template name="Part">${body}</svelte:template><p><Part ${attributes} />{a.d}</p>`,
			options
		);

	const server = { generate: 'server' };
	const PROPS = 'let { x = 1, y = f(), z = $bindable(), ...rest } = $props();';
	const SPREAD = '{let { ...rest } = $props()}<b {...rest}></b>';

	test('a tag is a call with an object of values, getters and setters (expansion/props.ts)', () => {
		const source = `${state}<Child x="1" y={a.b} bind:z={b} /><p></p>`;

		expect(stock(source).calls('Child')[0][1]).toBe(
			"{ x: '1', get y() { return a.b; }, get z() { return $.get(b); }, set z($$value) { $.set(b, $$value, true); } }"
		);
		expect(stock(source, server).calls('Child')[0][1]).toMatch(/^\{ x: '1', y: a\.b, get z\(\) /);

		expect(expanded('{let { y } = $props()}{y}', 'y={a.b}').texts('Property')).toEqual([]);
	});

	test('`$.prop` takes the object, a key, flags and a default (client/props.ts)', () => {
		expect(stock(`${script(PROPS)}{x}{y}<input bind:value={z} />`).calls('$.prop')).toEqual([
			['$$props', "'x'", '3', '1'],
			['$$props', "'y'", '19', 'f'],
			['$$props', "'z'", '15']
		]);
		expect(expanded('{let { x = 1 } = $props()}{x}', '').calls('$.prop')).toEqual([]);
	});

	test('`$.rest_props` takes the object and a hoisted set of keys (client/props.ts)', () => {
		const module = stock(`${script(PROPS)}{f(rest)}`);

		expect(module.calls('$.rest_props')).toEqual([['$$props', 'rest_excludes']]);
		expect(module.values('rest_excludes')).toEqual([
			"new Set(['$$slots', '$$events', '$$legacy', 'x', 'y', 'z'])"
		]);
		expect(expanded(SPREAD, '').values('rest_excludes')).toEqual([]);
	});

	test('`$.push` takes the object and whether the mode is runes (expansion/props.ts)', () => {
		expect(stock(`${script(PROPS)}{f()}`).calls('$.push')).toEqual([['$$props', 'true']]);
		expect(expanded('{f(b)}', '').calls('$.push')).toContainEqual(['{}', 'true']);
	});

	test('`$.attribute_effect` takes an object, memos, and the scope class sixth (client/spread.ts)', () => {
		const source = `${state}<p id={f(b)} {...a}></p><style>p { top: 0 }</style>`;

		expect(stock(source, { cssHash: () => 'scope' }).calls('$.attribute_effect')).toEqual([
			['p', '($0) => ({ id: $0, ...a })', '[() => f(b)]', 'void 0', 'void 0', "'scope'"]
		]);
		expect(expanded(SPREAD, 'id="a"').calls('$.attribute_effect')).toEqual([]);
	});

	test('`$.template_effect` takes its updates, and then memos (client/effects.ts)', () => {
		expect(stock(`${state}<p>{f(b)}</p>`).calls('$.template_effect')).toEqual([
			['($0) => $.set_text(text, $0)', '[() => f(b)]']
		]);
		expect(expanded('<b>{a.b}</b>', '').calls('$.template_effect')).toHaveLength(1);
	});

	// prettier-ignore
	test.each([
		['$.set_text', '<b>{a.b}</b>', ['text', 'a.b']],
		['$.set_attribute', '<b id={a.b}></b>', ['b_1', "'id'", 'a.b']],
		['$.set_class', '<b class={a.b} class:c={a.c}></b>', ['b_1', '1', '$.clsx(a.b)', 'null', 'classes', '{ c: a.c }']],
		['$.set_style', '<b style={a.b} style:top={a.c}></b>', ['b_1', 'a.b', 'styles', '{ top: a.c }']]
	])('`%s` has its value where we look for it (client/cached-writes.ts)', (name, markup, args) => {
		expect(stock(state + markup).calls(name)).toEqual([args]);

		const value = args.find((each) => each.includes('a.b'));
		expect(expanded(markup, '').calls(name)[0]).toContain(`nan_as_text(${value})`);
	});

	test('a tag with an awaited prop is called in a last callback (expansion/code.ts)', () => {
		const awaits = script('const a = await f();');
		const options = { experimental: { async: true } };
		const last = (module, name) => module.calls(name)[0].at(-1);

		const source = `${awaits}<Child {a} /><p></p>`;
		expect(last(stock(source, options), '$.async')).toMatch(/^\(\$\$anchor\) => \{ Child\(/);
		expect(last(stock(source, { ...options, ...server }), '$$renderer.async_block')).toBe(
			'($$renderer) => { Child($$renderer, { a }); }'
		);

		const part = '<svelte:template name="Part" let:a>{a}</svelte:template>';
		const ready = `${awaits}${part}{#if a}<Part {a} />{/if}`;
		expect(generate(compile, ready, options).calls('$.async')).toHaveLength(1);
	});

	test('the server destructures the object, and ends with `$.bind_props` (server/props.ts)', () => {
		const module = stock(`${script(PROPS)}{x}`, server);

		expect(module.texts('VariableDeclaration')).toContain(
			'let { x = 1, y = f(), z = void 0, $$slots, $$events, ...rest } = $$props;'
		);
		expect(module.calls('$.bind_props')).toEqual([['$$props', '{ z }']]);

		const inside = expanded('{let { z = $bindable() } = $props()}{z}', '', server);
		expect([inside.calls('$.bind_props'), inside.texts('ObjectPattern')]).toEqual([[], []]);
	});

	test('`$.attributes` takes an object and the scope class (server/spread.ts)', () => {
		const source = `${state}<p id="a" {...a}></p><style>p { top: 0 }</style>`;

		expect(stock(source, { ...server, cssHash: () => 'scope' }).calls('$.attributes')).toEqual([
			["{ id: 'a', ...a }", "'scope'"]
		]);
		expect(expanded(SPREAD, 'id="a"', server).calls('$.attributes')).toEqual([]);
	});

	test('`$$renderer.component` takes a callback that pushes strings (server/writes.ts)', () => {
		expect(
			stock(`${script("import f from 'f';")}{f()}`, server).calls('$$renderer.component')
		).toEqual([['($$renderer) => { $$renderer.push(`<!---->${$.escape(f())}`); }']]);
		expect(expanded('<b>{f()}</b>', '', server).calls('$$renderer.push')).toHaveLength(1);
	});
});

describe('on the server', () => {
	const server = { generate: 'server' };
	const state = script("import Child from './Child.svelte'; let a = $state();");

	test("a binding's setter takes `$$value` and clears `$$settled` (AssignmentExpression.ts)", () => {
		const module = stock(`${state}<Child bind:a />`, server);

		expect(module.values('$$settled')).toEqual(['true']);
		expect(module.texts('Property')).toContain(
			'set a($$value) { a = $$value; $$settled = false; }'
		);

		const inside = ours(state + template('<Child bind:a />'), server);
		expect(inside.calls('$$unsettle')).toHaveLength(1);
		expect(inside.values('$$settled')).toEqual(['true']);
	});

	test('with bindings, declaration tags lead `$$render_inner` (DeclarationTag.ts)', () => {
		const markup = `${state}<Child bind:a />{const b = a}`;

		expect(stock(markup, server).body('$$render_inner')[0]).toBe('const b = a;');
		expect(ours(markup + template('{b}'), server).body('$$render_inner')[0]).toBe('b = a;');
	});

	test('`$$renderer.async` waits for blockers (server/visitors/InlineTemplate.ts)', async () => {
		const steps = [];
		const blocker = Promise.resolve().then(() => steps.push('blocker'));

		await import('svelte/internal/flags/async');
		await render((renderer) => renderer.async([blocker], () => void steps.push('body')));

		expect(steps).toEqual(['blocker', 'body']);
	});
});
