import { originalPositionFor, TraceMap } from '@jridgewell/trace-mapping';
import { compile } from 'svelte/compiler';
import { describe, expect, test } from 'vitest';
import { render, use_page } from './browser.js';

const page = use_page();
const SVG = 'http://www.w3.org/2000/svg';
const HTML = 'http://www.w3.org/1999/xhtml';

const imported = (css, rest = '') => `@import 'data:text/css,${encodeURIComponent(css)}' ${rest};`;

const styled = (name, markup, css, attributes = '') =>
	`<svelte:template name="${name}" ${attributes}>${markup}<style>${css}</style></svelte:template><${name} />`;

/** One link of HTML and one of SVG. */
const links = (id) =>
	`<a id="${id}-html" class="link" href="/">a</a><svg><a id="${id}-svg" class="link" href="/">a</a></svg>`;

describe.for([
	['external CSS', {}],
	['injected CSS', { css: 'injected' }],
	['injected CSS in development', { css: 'injected', dev: true }]
])('%s', ([, options]) => {
	/** The `order` of each element that has an id and an `order`. */
	async function orders(source, pseudo) {
		const { head, body } = render(source, options);
		await page().setContent(`<!doctype html><head>${head}</head><body>${body}</body>`);

		return page().evaluate((pseudo) => {
			const all = [...document.body.querySelectorAll('[id]')];
			const entries = all.map((each) => [each.id, Number(getComputedStyle(each, pseudo).order)]);
			return Object.fromEntries(entries.filter(([, order]) => order !== 0));
		}, pseudo);
	}

	test('the imports of every sheet apply', async () => {
		const source = [
			styled('A', '<p id="a"></p>', `@charset "utf-8"; /* a */ ${imported('#a { order: 1 }')}`),
			styled('B', '<p id="b"></p>', `@layer x; ${imported('#b { order: 2 }')} p { top: 0 }`),
			styled('C', '<p id="c"></p>', imported('#c { order: 3 }').replace('import', 'IMPORT')),
			`<p id="d"></p><b id="e"></b><style>${imported('#d { order: 4 }')} b { order: 5 }</style>`
		];
		expect(await orders(source.join(''))).toEqual({ a: 1, b: 2, c: 3, d: 4, e: 5 });
	});

	test('the imports of an isolated template and of a template inside it apply', async () => {
		const inner = styled('B', '<p id="b"></p>', imported('#b { order: 2 }'));
		const css = `${imported('#a { order: 1 }')} p { top: 0 }`;
		const source = `<style>b { order: 3 }</style><b id="c"></b>
			${styled('A', `<p id="a"></p>${inner}`, css, 'isolated')}`;
		expect(await orders(source)).toEqual({ a: 1, b: 2, c: 3 });
	});

	test('layers keep the order that the host declares', async () => {
		const source = `${styled('A', '<p id="a"></p>', imported('#a { order: 2 }', 'layer(theme)'))}
			<style>@layer base, theme; @layer base { p { order: 1 } }</style>`;
		expect(await orders(source)).toEqual({ a: 2 });
	});

	test('an import after a rule stays ignored', async () => {
		const late = `p { top: 0 } ${imported('#b { order: 2 }')}`;
		const source = `${styled('A', '<p id="a"></p>', imported('#a { order: 1 }'))}
			${styled('B', '<p id="b"></p>', late)}<style>p { top: 0 }</style>`;
		expect(await orders(source)).toEqual({ a: 1 });
	});

	test('a prefix means in each sheet what that sheet says', async () => {
		const source = [
			styled('A', links('a'), `@namespace n url(${SVG}); n|a { order: 1 }`),
			styled('B', links('b'), `@namespace n "${HTML}"; :global(n|a#b-html) { order: 2 }`),
			styled('C', links('c'), 'm|a { order: 3 }'),
			styled('D', links('d'), `@namespace m url(${SVG}); m|* > :is(m|a) { order: 4 }`),
			'<style>a { top: 0 }</style>'
		];
		expect(await orders(source.join(''))).toEqual({ 'a-svg': 1, 'b-html': 2, 'd-svg': 4 });
	});

	test.for([
		'a',
		'.link',
		'*[href]',
		':any-link',
		'.unused, a, .unused',
		':is(a)',
		':global(#a-svg), :global(#a-html)',
		'svg { & > a'
	])('a default namespace narrows `%s` in its own sheet only', async (selector) => {
		const rule = `${selector} { order: 1 }${selector.includes('{') ? '}' : ''}`;
		const source = [
			styled('A', links('a'), `@namespace url(${SVG}); ${rule}`),
			styled('B', links('b'), 'a { order: 2 }'),
			'<style>a { top: 0 }</style>'
		];
		expect(await orders(source.join(''))).toEqual({ 'a-svg': 1, 'b-html': 2, 'b-svg': 2 });
	});

	test('a default namespace narrows a pseudo-element', async () => {
		const css = `@namespace url(${HTML}); ::before { order: 1 } a::before { top: 0 }`;
		const source = `${styled('A', links('a'), css)}<style>a { top: 0 }</style>`;
		expect(await orders(source, '::before')).toEqual({ 'a-html': 1 });
	});

	test('the host’s default namespace leaves its templates alone', async () => {
		const source = `${styled('A', links('a'), `${imported('b { top: 0 }')} a { order: 1 }`)}
			${links('host')}<style>@namespace "${SVG}"; a { order: 2 }</style>`;
		expect(await orders(source)).toEqual({ 'a-html': 1, 'a-svg': 1, 'host-svg': 2 });
	});
});

test('the source map follows an import to the top', () => {
	const source = [
		'<style>p { order: 1 }</style>',
		'<svelte:template name="A" isolated><p></p><style>',
		"\t@import 'a.css';",
		'\tp { top: 0 }',
		'</style></svelte:template><A /><p></p>'
	].join('\n');

	const { code, map } = compile(source, { filename: 'App.svelte' }).css;
	const trace = (text) => {
		const lines = code.slice(0, code.indexOf(text)).split('\n');
		const position = { line: lines.length, column: lines.at(-1).length };
		const { line, column } = originalPositionFor(new TraceMap(map), position);
		return [line, column];
	};

	expect(code.startsWith("@import 'a.css';")).toBe(true);
	expect(['@import', 'order', 'top'].map(trace)).toEqual([
		[3, 1],
		[1, 11],
		[4, 5]
	]);
});
