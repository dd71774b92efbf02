import { QUICK, type Metric } from '../rendering/measure-apps.ts';
import {
	compare,
	compare_size,
	measure_workload,
	METRICS,
	WORKLOADS
} from '../rendering/workloads.ts';
import type { Comparison, Options } from '../suite.ts';

const TARGETS: Partial<Record<Metric, number>> = { mount: 0.5, update: 0.6, server: 0.7 };

/** A cell as component libraries write it: a bindable `ref`, rest props, `children` and `cn()`. */
export default async function cells({ quick }: Options): Promise<Comparison[]> {
	const effort = quick ? QUICK : { pages: 3, rounds: 5, warmup: 2 };
	const result = await measure_workload(WORKLOADS.cells, effort);

	return [
		...METRICS.flatMap((metric) => [
			compare(result, metric, ['file'], TARGETS[metric]),
			compare(result, metric, ['in-place'])
		]),
		...METRICS.flatMap((metric) => [
			compare(result, metric, ['file'], undefined, 'pure'),
			compare(result, metric, ['in-place'], metric in TARGETS ? 1.25 : undefined, 'pure')
		]),
		await compare_size(WORKLOADS.cells)
	];
}
