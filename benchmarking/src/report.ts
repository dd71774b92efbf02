import type { Sample } from './measure.ts';
import type { Comparison } from './suite.ts';

const SUFFIXES: Record<Comparison['unit'], string> = { ms: ' ms', bytes: ' B', count: '' };

export function ratio({ subject, baseline }: Pick<Comparison, 'subject' | 'baseline'>): number {
	return subject.median / baseline.median;
}

export function is_missed(comparison: Comparison): boolean {
	// Written so that a ratio that is not a number is a miss.
	return comparison.target !== undefined && !(ratio(comparison) <= comparison.target);
}

function format_sample({ median, low, high }: Sample, unit: Comparison['unit']): string {
	const digits = unit !== 'ms' || median >= 100 ? 0 : median >= 10 ? 1 : 2;
	const format = (value: number): string =>
		value.toLocaleString('en', { minimumFractionDigits: digits, maximumFractionDigits: digits });

	const spread = format(low) === format(high) ? '' : ` (${format(low)}–${format(high)})`;
	return format(median) + SUFFIXES[unit] + spread;
}

/** A Markdown table that also reads well in a terminal. */
export function format_report(comparisons: Comparison[]): string {
	const header = ['Work', 'Measured', 'Against', 'Baseline', 'Ratio', 'At most', 'Target'];
	const rows = comparisons.map((comparison) => {
		const { work, against, unit, subject, baseline, target } = comparison;
		return [
			work,
			format_sample(subject, unit),
			against,
			format_sample(baseline, unit),
			`${ratio(comparison).toFixed(2)}×`,
			target === undefined ? '' : `${target}×`,
			target === undefined ? '' : is_missed(comparison) ? 'MISSED' : 'met'
		];
	});

	const widths = header.map((_, i) => Math.max(...[header, ...rows].map((row) => row[i].length)));
	return [header, widths.map((width) => '-'.repeat(width)), ...rows]
		.map((row) => `| ${row.map((cell, i) => cell.padEnd(widths[i])).join(' | ')} |`)
		.join('\n');
}
