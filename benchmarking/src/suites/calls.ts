import {
	compare,
	compare_size,
	measure_workload,
	METRICS,
	WORKLOADS
} from '../rendering/workloads.ts';
import type { Comparison } from '../suite.ts';

/** Recursive, dynamic and stateful templates, against the same components in files. */
export default async function calls(): Promise<Comparison[]> {
	const comparisons: Comparison[] = [];

	for (const workload of [WORKLOADS.tree, WORKLOADS.dynamic, WORKLOADS.stateful]) {
		// The margin is narrow, so these get more pages than the others.
		const result = await measure_workload(workload, { pages: 5, rounds: 7, warmup: 2 });
		comparisons.push(
			...METRICS.map((metric) => compare(result, metric, ['file'], 1.05)),
			await compare_size(workload)
		);
	}
	return comparisons;
}
