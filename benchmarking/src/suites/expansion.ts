import { workspace, write_files } from 'harness/project';
import { draw_chart } from '../rendering/chart.ts';
import {
	compare,
	compare_size,
	measure_workload,
	METRICS,
	WORKLOADS
} from '../rendering/workloads.ts';
import type { Comparison } from '../suite.ts';

/** Templates that the compiler expands, against the other ways to write the same page. */
export default async function expansion(): Promise<Comparison[]> {
	// An update is short and a collection may fall into it, so its median needs many readings.
	const table = await measure_workload(WORKLOADS.table, { pages: 6, rounds: 7, warmup: 2 });
	const cards = await measure_workload(WORKLOADS.cards);
	write_files(workspace, { 'documentation/docs/assets/expansion.svg': draw_chart([table, cards]) });

	return [
		...(['mount', 'update', 'server'] as const).flatMap((metric) => [
			compare(table, metric, ['snippet', 'file'], 0.75),
			compare(table, metric, ['in-place'], 1.15)
		]),
		compare(table, 'hydrate', ['snippet', 'file'], 0.85),
		compare(table, 'heap', ['snippet', 'file'], 0.85),
		await compare_size(WORKLOADS.table),
		...METRICS.flatMap((metric) => [
			compare(cards, metric, ['snippet', 'file'], 0.85),
			compare(cards, metric, ['in-place'])
		]),
		await compare_size(WORKLOADS.cards)
	];
}
