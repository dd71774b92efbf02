import { compile } from 'svelte/compiler';
import { allocated_bytes } from '../compiler/costs.ts';
import { SHAPES } from '../compiler/shapes.ts';
import { interleave, time } from '../measure.ts';
import { measure_apps } from '../rendering/measure-apps.ts';
import { app_of, LABELS, METRICS, unit_of, WORKLOADS } from '../rendering/workloads.ts';
import type { Comparison } from '../suite.ts';

const ROWS = 2000;
const TEMPLATES = 100;

/** Ten times the rows. Markup in place shows how much of the growth is not the template's. */
async function rows(): Promise<Comparison[]> {
	const comparisons: Comparison[] = [];

	for (const variant of ['template', 'in-place'] as const) {
		const app = app_of(WORKLOADS.table, variant);
		const { few, many } = await measure_apps(
			{ few: { ...app, count: ROWS }, many: { ...app, count: 10 * ROWS } },
			{ pages: 1, rounds: 9, warmup: 2 }
		);

		for (const metric of METRICS) {
			comparisons.push({
				work: `${(10 * ROWS).toLocaleString('en')} rows, ${variant.replace('-', ' ')}: ${LABELS[metric]}`,
				against: `${ROWS.toLocaleString('en')} rows`,
				unit: unit_of(metric),
				subject: many[metric],
				baseline: few[metric],
				target: variant === 'template' ? 12 : undefined
			});
		}
	}
	return comparisons;
}

/** Ten times the templates in one file, compiled for the client and the server. */
async function templates(): Promise<Comparison[]> {
	const comparisons: Comparison[] = [];

	const build = (source: string) => (): void => {
		for (const generate of ['client', 'server'] as const) {
			compile(source, { filename: 'Page.svelte', generate });
		}
	};

	for (const [name, shape] of Object.entries(SHAPES)) {
		const few = build(shape(TEMPLATES));
		const many = build(shape(10 * TEMPLATES));
		const work = `${(10 * TEMPLATES).toLocaleString('en')} templates, ${name}`;
		const shared = { against: `${TEMPLATES} templates`, target: 15 };

		const times = await interleave(
			{ subject: () => time(many), baseline: () => time(few) },
			{ rounds: 3 }
		);
		const bytes = await interleave(
			{ subject: () => allocated_bytes(many), baseline: () => allocated_bytes(few) },
			{ rounds: 1, warmup: 0 }
		);

		comparisons.push(
			{ work: `${work}: time`, unit: 'ms', ...shared, ...times },
			{ work: `${work}: heap allocated`, unit: 'bytes', ...shared, ...bytes }
		);
	}
	return comparisons;
}

export default async function scaling(): Promise<Comparison[]> {
	return [...(await templates()), ...(await rows())];
}
