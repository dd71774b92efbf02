import type { Sample } from './measure.ts';

/** One line of a report: what `subject` costs, as a multiple of what `baseline` costs. */
export interface Comparison {
	/** What was done, such as "Compile 800 files". */
	work: string;
	/** What the baseline is, such as "stock". */
	against: string;
	unit: 'ms' | 'bytes' | 'count';
	subject: Sample;
	baseline: Sample;
	/** The highest ratio that meets the target. Without one, the line only informs. */
	target?: number;
}

export interface Options {
	/** Take few readings: enough to see that a change helps, but not to publish. */
	quick: boolean;
	/** The one workload to run, as in `calls/tree`. */
	only?: string;
}

/** The default export of a file in `suites/`. It throws if its variants do different work. */
export type Suite = (options: Options) => Promise<Comparison[]>;

/** The workloads that were asked for. */
export function select<T extends { name: string }>(workloads: T[], { only }: Options): T[] {
	const selected = workloads.filter(({ name }) => only === undefined || name === only);
	if (selected.length > 0) return selected;

	const names = workloads.map(({ name }) => name).join(', ');
	throw new Error(`There is no workload "${only}". Choose from: ${names}`);
}
