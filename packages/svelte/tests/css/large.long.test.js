// A matcher that backtracks, or recurses along calls, does not get through these.
import { compile } from 'svelte/compiler';
import { expect, test } from 'vitest';

const repeat = (count, line) => Array.from({ length: count }, (_, i) => line(i)).join('\n');

const chain = (length, body) =>
	repeat(length, (i) => `<svelte:template name="T${i}">${body(`T${i + 1}`)}</svelte:template>`) +
	`<svelte:template name="T${length}"><i><slot /></i></svelte:template>`;

function unused(markup, selectors) {
	const source = `${markup}<style>${selectors.join(', ')} { order: 1 }</style>`;

	return compile(source, { generate: false })
		.warnings.filter(({ code }) => code === 'css_unused_selector')
		.map(({ start, end }) => source.slice(start.character, end.character));
}

test('many templates behind a dynamic `this`', () => {
	const cell = '<div class="cell {t}"><span class="label {t}"></span></div>';
	const markup = `
		${repeat(1000, (i) => `<svelte:template name="cell-${i}" let:t>${cell}</svelte:template>`)}
		<div class="table"><div class="row"><svelte:component this="cell-{k}" /></div></div>`;

	const used = ['.table .row .cell .label', '.row:has(.cell > span)', '.table :is(.row span)'];
	const others = ['p .row .cell .label', '.row > p', 'div:has(.cell p)'];
	expect(unused(markup, [...used, ...others])).toEqual(others);
});

test('many templates that a script can mount anywhere', () => {
	const markup = `<script>const all = [${repeat(1000, (i) => `T${i},`)}];</script>
		${repeat(1000, (i) => `<svelte:template name="T${i}"><b></b></svelte:template>`)}<p></p>`;

	expect(unused(markup, ['p b + b ~ b > b b', 'b b b b p'])).toEqual(['b b b b p']);
});

test('content that a long chain hands on', () => {
	const markup = chain(3000, (next) => `<b></b><${next}><slot /></${next}>`);
	const selectors = ['b ~ b ~ b + i > u', 'b:has(~ i u)', 'u ~ b', 'b b u'];

	expect(unused(`${markup}<T0><u></u></T0>`, selectors)).toEqual(['u ~ b', 'b b u']);
});

test('a snippet that uses a chain of 10,000', { timeout: 120_000 }, () => {
	const markup = `${chain(9999, (next) => `<b><${next} /></b>`)}
		{#snippet start()}<T0 />{/snippet}<p>{@render start()}</p>`;

	expect(unused(markup, ['p > b b b > i', 'p:has(i)', 'p > i', 'i b'])).toEqual(['p > i', 'i b']);
});

test('definitions and rules that nest 64 deep', () => {
	const markup =
		repeat(64, (i) => `<svelte:template name="T${i}"><b>`) +
		repeat(64, (i) => `</b></svelte:template><T${63 - i} />`);
	const css = `${'b, * { '.repeat(20)} order: 1; p { order: 2 } ${'}'.repeat(20)}`;

	const { warnings } = compile(`${markup}<style>${css}</style>`, {});
	expect(warnings.map(({ message }) => message)).toEqual([expect.stringContaining('"p"')]);
});
