import { share } from 'harness/long';
import { compile } from 'svelte/compiler';
import { compile as compile_stock } from 'svelte-upstream/compiler';
import { expect, test } from 'vitest';
import { render, use_page } from './browser.js';
import { create_generator } from './generate.js';

const RULES = 30;
const seeds = Array.from({ length: Number(process.env.CSS_SEEDS ?? 40) }, (_, i) => i + 1);
const page = use_page();

/** The CSS, and the `class` of each element, with one name for all scope classes. */
function scoping(compiler, source) {
	const { css, js } = compiler(source, { generate: 'server', dev: true, cssHash: () => 'scope' });
	const unify = (text) => text.replace(/scope-\w+/g, 'scope');
	return { css: unify(css.code), classes: unify(js.code).match(/class="[^"]*"/g) };
}

test.for(share(seeds, 5))(
	'markup that calls no template is scoped as on stock Svelte, seed %i',
	(seed) => {
		const { markup, rules } = create_generator(seed);

		const extras = [
			(children) => `<Other>${children()}</Other>`,
			(children) => `<Other {...rest}><b slot="x">${children()}</b></Other>`,
			(children) => `<svelte:element this={tag}>${children()}</svelte:element>`,
			(children) => `<svelte:boundary>${children()}</svelte:boundary>`,
			(children) => `{#await promise}${children()}{:then}${children()}{/await}`,
			() => '{@render row()}',
			() => '{@render rows[0]()}'
		];
		const file = `{#snippet row()}${markup(1, extras)}{/snippet}${markup(3, extras)}
		<style>${rules(RULES, { globals: true })}</style>`;

		const expected = scoping(compile_stock, file);
		const as_host = scoping(compile, `${file}<svelte:template name="T"></svelte:template>`);
		const as_template = scoping(
			compile,
			`<svelte:template name="T">${file}</svelte:template><T />`
		);

		expect(as_host).toEqual(expected);
		expect(as_template.css).toBe(expected.css);
		expect(as_template.classes?.toSorted()).toEqual(expected.classes?.toSorted());
	}
);

test.for(share(seeds, 5))('a call makes the markup around it no less precise, seed %i', (seed) => {
	const { markup, rules } = create_generator(seed);
	const file = `<main>${markup(3)}</main><style>${rules(RULES, { globals: true })}</style>`;
	const call = '<svelte:template name="T"></svelte:template><T />';

	expect(scoping(compile, file + call)).toEqual(scoping(compile_stock, `${file}<T />`));
});

/** Templates that pass markup to each other in every way. Each calls only earlier ones. */
function program({ below, pick, markup }) {
	const COUNT = 4;

	function calls(count, snippets) {
		if (count === 0) return [];

		const tag = (attributes, content = '') => {
			const name = `T${below(count)}`;
			return below(4) > 0
				? `<${name} ${attributes}>${content}</${name}>`
				: `<svelte:component this="T{${name[1]}}" ${attributes}>${content}</svelte:component>`;
		};
		return [
			(children) => tag('', children()),
			(children) => tag('', `${children()}<b slot="side" class="a">${children()}</b>`),
			(children) => tag('', `{#snippet row()}${children()}{/snippet}`),
			() => tag(`row={${pick(snippets)}}`),
			() => tag(`{...{ row: ${pick(snippets)} }}`)
		];
	}

	const templates = Array.from({ length: COUNT }, (_, i) => {
		const outlets = pick([
			[() => '<slot />', (children) => `<slot name="side">${children()}</slot>`],
			[() => '{@render children?.()}', () => '{@render own?.()}'],
			[() => '{@render [own][0]?.()}', () => '{#if true}{@const c = children}{@render c?.()}{/if}']
		]);
		const body = markup(1, [...outlets, ...outlets, ...calls(i, ['shared'])]);
		const forward = i > 0 && below(2) ? `<div class="b"><T${below(i)} row={own} /></div>` : '';
		return `<svelte:template name="T${i}" let:row={own} let:children>${body}${forward}</svelte:template>`;
	});

	return `<svelte:options runes />${templates.join('\n')}
		{#snippet shared()}${markup(1)}{/snippet}
		${markup(2, calls(COUNT, ['shared']))}`;
}

test.for(share(seeds, 5))(
	'each rule applies where it would without scoping, seed %i',
	async (seed) => {
		const generator = create_generator(seed);
		const css = generator.rules(RULES);
		const { head, body } = render(`${program(generator)}<style>${css}</style>`);

		const [scoped, plain] = await page().evaluate(
			({ heads, body, count }) => {
				const names = Array.from({ length: count }, (_, i) => `--rule-${i}`);
				const own = names.map((name) => `@property ${name} { syntax: '*'; inherits: false }`);
				document.body.innerHTML = body;

				return heads.map((head) => {
					document.head.innerHTML = `<style>${own.join('')}</style>${head}`;
					return [...document.body.querySelectorAll('*')].map((element) => {
						const style = getComputedStyle(element);
						return names.filter((name) => style.getPropertyValue(name)).join();
					});
				});
			},
			{ heads: [head, `<style>${css}</style>`], body, count: RULES }
		);

		expect(scoped).toEqual(plain);
	}
);
