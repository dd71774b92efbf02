import { launch_chromium } from 'harness/chromium';
import { share } from 'harness/long';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { start_app } from '../../../svelte/tests/runner/app.js';
import { create_build } from '../../../svelte/tests/runner/build.js';
import { fork, stock } from '../../../svelte/tests/runner/index.js';
import { ejected } from './support.js';

const TAGS = ['div', 'section', 'span'];
const CLASSES = ['a', 'b'];
const RULES = 12;

const FOREIGN = `<script>let { children } = $props();</script>
<div class="a"><section class="b"></section>{@render children()}</div>`;

function generator(seed) {
	const below = (limit) => (seed = (seed * 48271) % 2147483647) % limit;
	const pick = (list) => list[below(list.length)];
	const some = (count, make) => Array.from({ length: count }, (_, i) => make(i));

	/** Markup that may call the templates below `callable`. */
	function markup(depth, callable, has_slot) {
		return some(1 + below(2), () => {
			const inner = () => (depth > 0 ? markup(depth - 1, callable, has_slot) : '');
			const kind = below(8);
			if (kind < 3 && callable > 0) {
				const name = `T${below(callable)}`;
				return `<${name}>${inner()}</${name}>`;
			}
			if (kind === 3 && has_slot) return '{@render children?.()}';
			if (kind === 4 && depth > 0) return `<Foreign>${inner()}</Foreign>`;
			const tag = pick(TAGS);
			return `<${tag} class="${pick(CLASSES)}">${inner()}</${tag}>`;
		}).join('');
	}

	const compound = () => pick([...TAGS, '.a', '.b', 'div.a']);
	const selector = () =>
		compound() + some(below(3), () => pick([' ', ' ', ' > ', ' + ', ' ~ ']) + compound()).join('');

	/** Each rule sets a property of its own, and one for which all compete. */
	function rule(i) {
		const body = `--r${i}: 1; order: ${i + 1};`;
		return below(5) ? `${selector()} { ${body} }` : `${compound()} { ${selector()} { ${body} } }`;
	}

	const template = (i) => `<svelte:template name="T${i}" let:children>${markup(2, i, true)}
		${below(2) ? `<style>${rule(RULES - 1 - i)}</style>` : ''}</svelte:template>`;

	return `<script>import Foreign from './Foreign.svelte';</script>
		${some(3, template).join('\n')}
		<main>${markup(3, 3, false)}<T2 /></main>
		<style>${some(RULES - 3, rule).join('\n')}</style>`;
}

let browser;
beforeAll(async () => (browser = await launch_chromium()));
afterAll(() => browser?.close());

/** For each element, the rules that apply and the one that wins. */
async function styles_of(page, files, svelte) {
	const build = create_build(files, svelte, { generate: 'server', runes: true });
	const app = start_app(build);
	const { body } = app.load('svelte/server').render(app.load('./main.svelte').default);

	// A bundler puts a component's styles after those of its imports.
	const paths = Object.keys(files).sort((a, b) => (a === 'main.svelte') - (b === 'main.svelte'));
	const css = paths.map((path) => build.get(path).result.css?.code ?? '').join('\n');
	const properties = Array.from({ length: RULES }, (_, i) => `--r${i}`);
	const reset = properties.map((name) => `@property ${name} { syntax: '*'; inherits: false; }`);

	await page.setContent(`<style>${reset.join('')}${css}</style>${body}`);
	return page.$$eval(
		'main *',
		(elements, names) =>
			elements.map((element) => {
				const style = getComputedStyle(element);
				const applied = names.filter((name) => style.getPropertyValue(name));
				return `${element.localName}.${element.classList[0]} ${applied} wins ${style.order}`;
			}),
		properties
	);
}

test('every element of a random file keeps its styles in Chromium', async () => {
	const page = await browser.newPage();
	const first = Number(process.env.SEED ?? 1);
	const seeds = Array.from({ length: Number(process.env.RUNS ?? 60) }, (_, i) => first + i);
	let styled = 0;

	for (const seed of share(seeds, 5)) {
		const files = { 'main.svelte': generator(seed * 7919), 'Foreign.svelte': FOREIGN };
		const apart = ejected(files, { runes: true });

		const expected = await styles_of(page, files, fork);
		const message = `Seed ${seed}:\n${files['main.svelte']}\n${Object.values(apart).join('\n---\n')}`;
		expect(await styles_of(page, apart, stock), message).toEqual(expected);
		styled += expected.filter((line) => line.includes('--r')).length;
	}
	expect(styled).toBeGreaterThan(0);
});
