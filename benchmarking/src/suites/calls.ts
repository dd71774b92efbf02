import { QUICK } from '../rendering/measure-apps.ts';
import {
	compare,
	compare_size,
	measure_workload,
	METRICS,
	WORKLOADS
} from '../rendering/workloads.ts';
import { select, type Comparison, type Options } from '../suite.ts';

/** Recursive, dynamic and stateful templates, against the same components in files. */
export default async function calls(options: Options): Promise<Comparison[]> {
	const comparisons: Comparison[] = [];

	// The margin is narrow, so these get more pages than the others.
	const effort = options.quick ? QUICK : { pages: 5, rounds: 7, warmup: 2 };

	for (const workload of select([WORKLOADS.tree, WORKLOADS.dynamic, WORKLOADS.stateful], options)) {
		const result = await measure_workload(workload, effort);
		comparisons.push(
			...METRICS.map((metric) => compare(result, metric, ['file'], 1.05)),
			await compare_size(workload)
		);
	}
	return comparisons;
}
