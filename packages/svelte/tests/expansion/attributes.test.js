// Checks the lists in `expansion/attributes.ts` against the runtime, for every element and property.
import { parse } from 'acorn';
import { build } from 'esbuild';
import { share } from 'harness/long';
import { compile } from 'svelte/compiler';
import { beforeAll, expect, test } from 'vitest';
import {
	is_plain_attribute,
	is_text_attribute,
	SPECIAL_ELEMENTS,
	TEXT_ATTRIBUTES,
	TYPED_ATTRIBUTES
} from '../../src/compiler/phases/4-transform/shared/expansion/attributes.ts';
import { use_page } from '../css/browser.js';

const kinds = (namespace, tags) => tags.split(/\s+/).map((tag) => [namespace, tag]);
const HTML = 'http://www.w3.org/1999/xhtml';

// One tag for each interface that has properties of its own.
const ELEMENTS = [
	...kinds(
		HTML,
		`a area audio base blockquote body br button canvas caption col data datalist del details dialog
		dir div dl embed fieldset font form frame frameset h1 head hr html iframe img input label legend
		li link map marquee menu meta meter object ol optgroup option output p param picture pre progress
		script section select selectedcontent slot source span style table tbody td template textarea
		time title tr track ul video`
	),
	...kinds(
		'http://www.w3.org/2000/svg',
		`a animate circle clipPath ellipse feBlend feImage feOffset filter foreignObject g image line
		linearGradient marker mask path pattern polygon radialGradient rect script stop style svg symbol
		text textPath title use view`
	),
	...kinds('http://www.w3.org/1998/Math/MathML', 'math')
].filter(([, tag]) => !SPECIAL_ELEMENTS.has(tag));

const LISTED = [...TEXT_ATTRIBUTES, ...TYPED_ATTRIBUTES, 'aria-label', 'data-a'];
const page = use_page();

/** The source of the function that the compiler generates for a resolved spread. */
function generated_writer() {
	const { code } = compile(
		`<script>let { a } = $props();</script>
		<svelte:template name="T">{let { ...rest } = $props()}<p {...rest}></p></svelte:template>
		<T title={a} />`,
		{}
	).js;

	const { body } = parse(code, { ecmaVersion: 'latest', sourceType: 'module' });
	const { start, end } = body.find(({ id }) => id?.name === 'spread_attribute');
	return code.slice(start, end);
}

beforeAll(async () => {
	const { outputFiles } = await build({
		entryPoints: [`${import.meta.dirname}/attributes.page.js`],
		bundle: true,
		write: false,
		globalName: 'probe',
		conditions: ['production']
	});
	const content = `${outputFiles[0].text}\nconst { $ } = probe;\n${generated_writer()}`;
	await page().addScriptTag({ content });
});

function compare(kind, spread, text) {
	return page().evaluate(
		([kind, spread, text]) => {
			const { probe, spread_attribute } = globalThis;
			return [
				probe.differing_spreads(kind, spread, spread_attribute),
				probe.differing_nans(kind, text)
			];
		},
		[kind, spread, text]
	);
}

test.each(share(ELEMENTS, 8))('each plain attribute is plain in %s on <%s>', async (...kind) => {
	const properties = await page().evaluate((kind) => globalThis.probe.properties(kind), kind);

	// Handlers, `class` and `style` have writes of their own, which the runtime samples cover.
	const names = [...new Set([...LISTED, ...properties.filter(is_plain_attribute)])].filter(
		(name) => !name.startsWith('on') && name !== 'class' && name !== 'style'
	);

	expect(await compare(kind, names, names.filter(is_text_attribute))).toEqual([[], []]);
});

test('the check finds the names that are not plain', async () => {
	const names = ['defaultValue', 'readonly', 'value'];

	expect(await compare([HTML, 'textarea'], [...names, 'title'], [])).toEqual([names, []]);
	expect(await compare([HTML, 'canvas'], [], ['title', 'width'])).toEqual([[], ['width']]);
	expect(names.filter(is_plain_attribute)).toEqual([]);
});
