import { expect, test } from 'vitest';
import { map_values, summarize } from '../src/measure.ts';
import { draw_chart } from '../src/rendering/chart.ts';
import { measure_apps } from '../src/rendering/measure-apps.ts';
import {
	app_of,
	compare,
	LABELS,
	measure_workload,
	WORKLOADS
} from '../src/rendering/workloads.ts';

const once = { pages: 1, rounds: 1, warmup: 0, server_reading: 0 };
const timeout = 180_000;

test.for(Object.values(WORKLOADS))(
	'the variants of $name build, hydrate and show the same',
	{ timeout },
	async (workload) => {
		const { costs } = await measure_workload({ ...workload, count: 300 }, once);

		expect(Object.keys(costs)).toEqual(workload.variants);
		expect(costs.template.heap.median).toBeGreaterThan(0);
	}
);

test('apps that show different things are not compared', { timeout }, async () => {
	const apps = { a: app_of(WORKLOADS.table, 'file'), b: app_of(WORKLOADS.cards, 'file') };

	await expect(measure_apps(apps, once)).rejects.toThrow('deep-equal');
});

const result = {
	workload: WORKLOADS.table,
	costs: map_values({ 'in-place': 10, snippet: 20, file: 16, template: 11 }, (cost) =>
		map_values(LABELS, () => summarize([cost]))
	)
};

test('a template is compared with the best of its rivals', () => {
	expect(compare(result, 'mount', ['snippet', 'file'])).toMatchObject({
		against: 'file',
		subject: { median: 11 },
		baseline: { median: 16 }
	});
});

test('the chart draws each cost as a multiple of markup in place', () => {
	const svg = draw_chart([result]);

	expect(svg).toContain('font-weight="bold">1.10×</text>');
	expect(svg).toContain('width="240" height="12" fill="#7ba3d0"');
	expect(svg).toContain('width="132" height="12" fill="#ff3e00"');
});
