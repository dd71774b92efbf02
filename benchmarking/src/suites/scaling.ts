import { measure_apps } from '../rendering/measure-apps.ts';
import { app_of, LABELS, METRICS, unit_of, WORKLOADS } from '../rendering/workloads.ts';
import type { Comparison } from '../suite.ts';

const ROWS = 2000;

/** Ten times the rows. Markup in place shows how much of the growth is not the template's. */
export default async function scaling(): Promise<Comparison[]> {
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
