import { compile, parse } from 'svelte/compiler';
import { expect, test } from 'vitest';
import { catch_error } from '../helpers.js';

const repeat = (count, line) => Array.from({ length: count }, (_, i) => line(i)).join('\n');

const nested = (depth, attributes = '') =>
	repeat(depth, (i) => `<svelte:template name="T${i}"${attributes}>`) +
	repeat(depth, (i) => `</svelte:template><T${depth - 1 - i} />`);

const many = (count) =>
	repeat(count, (i) => `<svelte:template name="t${i}">${i}</svelte:template>`);

function expect_refused(source, line, limit) {
	for (const run of [compile, parse]) {
		const error = catch_error(() => run(source, {}));
		expect(error).toMatchObject({
			name: 'CompileError',
			code: 'inline_template_limit',
			start: { line }
		});
		expect(error.message).toMatch(limit);
	}
}

test.for(['', ' isolated'])('templates%s may nest 64 deep', (attributes) => {
	for (const generate of ['client', 'server']) {
		const { metadata, warnings } = compile(nested(64, attributes), { generate });
		expect(metadata.templates).toHaveLength(64);
		expect(warnings).toEqual([]);
	}
});

test.for([65, 100_000])('nesting %i deep is refused at the first template too many', (depth) => {
	expect_refused(nested(depth), 65, /64/);
	expect_refused(nested(depth, ' isolated'), 65, /64/);
});

test('a file may hold 10,000 templates', () => {
	const source = `${many(10_000)}<svelte:component this={name} />`;
	expect(compile(source, {}).metadata.templates).toHaveLength(10_000);
});

test.for([10_001, 200_000])('%i templates are refused at the first too many', (count) => {
	expect_refused(many(count), 10_001, /10,?000/);
});

test('isolated templates with scripts are refused at the first too many', () => {
	const source = repeat(
		10_001,
		(i) => `<svelte:template name="t${i}" isolated><script>let a</script></svelte:template>`
	);
	expect_refused(source, 10_001, /10,?000/);
});

test('a long chain of templates that use each other compiles', () => {
	const chain = repeat(
		3000,
		(i) => `<svelte:template name="T${i}"><b><T${i + 1} /></b></svelte:template>`
	);
	const end = '<svelte:template name="T3000"><i>{value}</i></svelte:template>';
	const source = `<script>let { value } = $props();</script>${chain}${end}<T0 />`;

	const { metadata, warnings } = compile(source, {});
	expect(metadata.templates.some(({ hoisted }) => hoisted)).toBe(false);
	expect(warnings).toEqual([]);
});

test('a chain in which each template uses the next twice grows linearly', () => {
	function size(length) {
		const use = (i) => (i < length ? `<T${i} />` : 'end');
		const chain = repeat(
			length,
			(i) => `<svelte:template name="T${i}"><b>${use(i + 1)}${use(i + 1)}</b></svelte:template>`
		);
		return compile(`${chain}<T0 /><style>p b, b b { order: 1 }</style>`, {}).js.code.length;
	}

	expect(size(200)).toBeLessThan(size(20) * 15);
});

test('a large template with many uses stays a call', () => {
	const body = repeat(50, (i) => `<p title={text}>${i} {text}</p>`);
	const source = `<svelte:template name="Large" let:text>${body}</svelte:template>${repeat(50, (i) => `<Large text="${i}" />`)}`;
	expect(compile(source, {}).metadata.templates[0]).toMatchObject({ uses: 50, expanded: 0 });
});
