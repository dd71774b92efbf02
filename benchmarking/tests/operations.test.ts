import { expect, test } from 'vitest';
import { measure_operations } from '../src/operations/measure.ts';
import { OPERATIONS } from '../src/operations/operations.ts';

test('the apps show the same after each operation', { timeout: 180_000 }, async () => {
	const times = await measure_operations(100, { pages: 1, rounds: 1, warmup: 0 });

	expect(Object.keys(times.template)).toEqual(Object.keys(OPERATIONS));
	expect(times.template.create.median).toBeGreaterThan(0);
});
