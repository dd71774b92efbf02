import type { Sample } from './measure.ts';

/** One line of a report: what `subject` costs, as a multiple of what `baseline` costs. */
export interface Comparison {
	/** What was done, such as "Compile 800 files". */
	work: string;
	/** What the baseline is, such as "stock". */
	against: string;
	unit: 'ms' | 'bytes';
	subject: Sample;
	baseline: Sample;
	/** The highest ratio that meets the target. Without one, the line only informs. */
	target?: number;
}

/** The default export of a file in `suites/`. It throws if its variants do different work. */
export type Suite = () => Promise<Comparison[]>;
