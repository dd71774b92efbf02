import { compile, preprocess } from 'svelte/compiler';
import { expect, test } from 'vitest';

const style = '<style>p { order: 1 }</style>';
const styled = (name, attributes = '', css = style) =>
	`<svelte:template name="${name}" ${attributes}><p>text</p>${css}</svelte:template><${name} />`;

const scopes = (css) => [...css.code.matchAll(/p\.([\w-]+)/g)].map((match) => match[1]);

test.for([
	['no filename', {}],
	['a filename', { filename: 'App.svelte' }],
	['a constant cssHash', { cssHash: () => 'same' }],
	['a cssHash of the CSS', { cssHash: ({ css, hash }) => `x-${hash(css)}` }],
	['a cssHash of the name', { filename: 'App.svelte', cssHash: ({ name }) => name }]
])('equal styles get different scope classes with %s', ([, options]) => {
	const source = [
		styled('First'),
		styled('Second'),
		styled('Alone', 'isolated'),
		styled('Nest', 'isolated', style + styled('First')),
		`<div>${styled('First')}</div><div>${styled('First')}</div>`,
		style
	].join('\n');

	expect(new Set(scopes(compile(source, options).css)).size).toBe(8);
});

test('scope classes come from cssHash', () => {
	const { css } = compile(styled('Row') + styled('Alone', 'isolated'), { cssHash: () => 'custom' });
	expect(scopes(css)).toEqual([expect.stringMatching(/^custom/), expect.stringMatching(/^custom/)]);
});

test('equal templates in different files get different scope classes', () => {
	const [a, b] = ['A.svelte', 'B.svelte'].map((filename) => compile(styled('Row'), { filename }));
	expect(scopes(a.css)).not.toEqual(scopes(b.css));
});

test('an edit to a style changes no JavaScript, so that only the CSS reloads', () => {
	const options = { filename: 'App.svelte', dev: true };
	const before = compile(styled('Row'), options);
	const after = compile(styled('Row').replace('order: 1', 'order: 2'), options);
	expect(after.js.code).toBe(before.js.code);
});

test('there is no CSS without a style, or when it is injected', () => {
	expect(compile(styled('Row', '', ''), {}).css).toBeNull();
	expect(compile(styled('Row'), { css: 'injected' }).css).toBeNull();
});

test('hasGlobal covers the styles of templates', () => {
	const global = '<style>:global(body) { order: 1 }</style>';
	expect(compile(styled('Row'), {}).css.hasGlobal).toBe(false);
	expect(compile(styled('Row', '', global) + style, {}).css.hasGlobal).toBe(true);
	expect(compile(styled('Row', 'isolated', global), {}).css.hasGlobal).toBe(true);
});

test.each(['export', 'export isolated'])('with `%s`, hasGlobal keeps the CSS in a build', (how) => {
	expect(compile(styled('Row', how), {}).css.hasGlobal).toBe(true);
});

test('preprocessors see the style and the script of a template', async () => {
	const css = '<style lang="vars">p { order: $order }</style>';
	const script = '<script lang="vars">console.log($order);</script>';
	const source = styled('Row', '', css) + styled('Alone', 'isolated', script + css) + css;

	const fill = ({ content, attributes }) =>
		attributes.lang === 'vars' ? { code: content.replace('$order', '7') } : undefined;
	const { code } = await preprocess(source, { style: fill, script: fill });

	const result = compile(code, {});
	expect(result.css.code.match(/order: 7/g)).toHaveLength(3);
	expect(result.js.code).toContain('console.log(7)');
});
