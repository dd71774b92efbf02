import { expect, test } from 'vitest';
import { interleave, summarize } from '../src/measure.ts';
import { format_report, is_missed } from '../src/report.ts';

test('a sample is the median and the quartiles, whatever the order and the outliers', () => {
	expect(summarize([1000, 2, 10, 1, 3])).toEqual({ median: 3, low: 2, high: 10 });
	expect(summarize([4, 2])).toEqual({ median: 3, low: 2.5, high: 3.5 });
	expect(() => summarize([])).toThrow('at least one reading');
});

test('variants take turns to go first, and the warm-up is not counted', async () => {
	const order = [];
	const samples = await interleave(
		{ a: () => order.push('a'), b: async () => order.push('b') },
		{ rounds: 2 }
	);

	expect(order.join('')).toBe('abbaab');
	expect(samples).toEqual({ a: summarize([4, 5]), b: summarize([3, 6]) });
});

const comparison = (subject, baseline, target) => ({
	work: 'Mount',
	against: 'file',
	unit: 'ms',
	subject: summarize(subject),
	baseline: summarize(baseline),
	target
});

test('a report shows each ratio beside its target', () => {
	const report = format_report([
		comparison([4, 5, 8], [10], 0.5),
		comparison([1200], [100], 10),
		comparison([1], [2])
	]);

	expect(report.split('\n')).toEqual([
		'| Work  | Measured            | Against | Baseline | Ratio  | At most | Target |',
		'| ----- | ------------------- | ------- | -------- | ------ | ------- | ------ |',
		'| Mount | 5.00 ms (4.50–6.50) | file    | 10.0 ms  | 0.50×  | 0.5×    | met    |',
		'| Mount | 1,200 ms            | file    | 100 ms   | 12.00× | 10×     | MISSED |',
		'| Mount | 1.00 ms             | file    | 2.00 ms  | 0.50×  |         |        |'
	]);
});

test('measuring nothing does not meet a target', () => {
	expect(is_missed(comparison([0], [0], 1))).toBe(true);
});
