import { QUICK } from '../rendering/measure-apps.ts';
import { compare, compare_size, measure_workload, WORKLOADS } from '../rendering/workloads.ts';
import type { Comparison, Options } from '../suite.ts';

/** An action that toggles a class and listens to two events, as a template and written by hand. */
export default async function actions({ quick }: Options): Promise<Comparison[]> {
	const effort = quick ? QUICK : { pages: 4, rounds: 7, warmup: 2 };
	const result = await measure_workload(WORKLOADS.actions, effort);

	return [
		compare(result, 'mount', ['by-hand'], 2),
		compare(result, 'update', ['by-hand'], 2),
		compare(result, 'hydrate', ['by-hand']),
		compare(result, 'heap', ['by-hand']),
		await compare_size(WORKLOADS.actions),
		await compare_size(WORKLOADS.actions, 'by-hand')
	];
}
