import { workspace, write_files } from 'harness/project';
import { draw_chart } from '../rendering/chart.ts';
import { QUICK } from '../rendering/measure-apps.ts';
import {
	compare,
	compare_size,
	measure_workload,
	METRICS,
	WORKLOADS,
	type Result
} from '../rendering/workloads.ts';
import { select, type Comparison, type Options } from '../suite.ts';

const PAGES = [
	{
		...WORKLOADS.table,
		// An update is short and a collection may fall into it, so its median needs many readings.
		effort: { pages: 6, rounds: 7, warmup: 2 },
		report: (table: Result) => [
			...(['mount', 'update', 'server'] as const).flatMap((metric) => [
				compare(table, metric, ['snippet', 'file'], 0.75),
				compare(table, metric, ['in-place'], 1.15)
			]),
			compare(table, 'hydrate', ['snippet', 'file'], 0.85),
			compare(table, 'heap', ['snippet', 'file'], 0.85)
		]
	},
	{
		...WORKLOADS.cards,
		effort: { pages: 3, rounds: 7, warmup: 2 },
		report: (cards: Result) =>
			METRICS.flatMap((metric) => [
				compare(cards, metric, ['snippet', 'file'], 0.85),
				compare(cards, metric, ['in-place'])
			])
	}
];

/** Templates that the compiler expands, against the other ways to write the same page. */
export default async function expansion(options: Options): Promise<Comparison[]> {
	const results: Result[] = [];
	const comparisons: Comparison[] = [];

	for (const { effort, report, ...workload } of select(PAGES, options)) {
		const result = await measure_workload(workload, options.quick ? QUICK : effort);
		results.push(result);
		comparisons.push(...report(result), await compare_size(workload));
	}

	if (!options.quick && options.only === undefined) {
		write_files(workspace, { 'documentation/docs/assets/expansion.svg': draw_chart(results) });
	}
	return comparisons;
}
