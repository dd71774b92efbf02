import { QUICK } from '../rendering/measure-apps.ts';
import { compare, measure_workload, METRICS, WORKLOADS } from '../rendering/workloads.ts';
import type { Comparison, Options } from '../suite.ts';

/** The plain table on a page that awaits its rows. */
export default async function awaiting({ quick }: Options): Promise<Comparison[]> {
	const effort = quick ? QUICK : { pages: 4, rounds: 7, warmup: 2 };
	const result = await measure_workload(WORKLOADS.awaiting, effort);

	return METRICS.map((metric) => {
		const has_target = metric !== 'hydrate' && metric !== 'heap';
		return compare(result, metric, ['in-place'], has_target ? 1.15 : undefined);
	});
}
