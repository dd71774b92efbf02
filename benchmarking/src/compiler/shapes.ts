import { cards_as_templates } from './sources.ts';

const times = (count: number, line: (i: number) => string): string =>
	Array.from({ length: count }, (_, i) => line(i)).join('\n');

const SCRIPT = '<script>let { kind, tone } = $props();</script>';

/** Selectors that have to be followed through every call, in each direction. */
const HOST_STYLE = `<style>
	.table .row .cell .label { order: 1; }
	.cell + .cell > .label, .label ~ .cell { order: 2; }
	.row:has(.cell .label) :is(.cell, .row):not(.row .label) { order: 3; }
	.table { .cell { & > .label { order: 4; } } }
</style>`;

const cell = (name: string, content: string): string => `
<svelte:template name="${name}" let:tone>
	<div class="cell {tone}"><span class="label {tone}"></span>${content}</div>
	<style>.cell > .label { color: gray; }</style>
</svelte:template>`;

const page = (definitions: string, content: string): string =>
	`${SCRIPT}${definitions}<div class="table"><div class="row">${content}</div></div>${HOST_STYLE}`;

/** Files of `count` templates, in the arrangements that are hardest to compile in linear time. */
export const SHAPES: Record<string, (count: number) => string> = {
	plain: (count) => cards_as_templates(count)[0].code,

	isolated: (count) =>
		times(
			count,
			(i) => `
<svelte:template name="Cell${i}" isolated>
	<script>let { tone } = $props();</script>
	<div class="cell {tone}"><span class="label">${i}</span></div>
	<style>.cell > .label { color: gray; }</style>
</svelte:template>
<Cell${i} tone="plain" />`
		),

	// Any of the tags can render any of the templates.
	'dynamic this': (count) =>
		page(
			times(count, (i) => cell(`cell-${i}`, '<slot />')),
			times(count, () => '<svelte:component this="cell-{kind}" {tone}><b></b></svelte:component>')
		),

	// Each template hands its content on to the next.
	'nested slots': (count) =>
		page(
			times(count, (i) =>
				cell(
					`Cell${i}`,
					i + 1 < count ? `<Cell${i + 1} {tone}><slot /></Cell${i + 1}>` : '<slot />'
				)
			),
			'<Cell0 {tone}><b class="label"></b></Cell0>'
		),

	'long chain': (count) =>
		page(
			times(count, (i) => cell(`Cell${i}`, i + 1 < count ? `<Cell${i + 1} {tone} />` : '')),
			'<Cell0 {tone} />'
		)
};
