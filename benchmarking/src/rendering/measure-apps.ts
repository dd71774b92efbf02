import assert from 'node:assert/strict';
import { launch_chromium } from 'harness/chromium';
import type { Browser, Page } from 'playwright-core';
import {
	interleave,
	map_in_series,
	map_values,
	summarize,
	take_turns,
	time,
	type Sample
} from '../measure.ts';
import { build_client, build_server, type Source } from './build.ts';
import { create_items, type Item, type Shape } from './data.ts';
import { open_page } from './page.ts';

export interface App extends Source {
	shape: Shape;
	count: number;
}

export interface Effort {
	/** How many new pages each app gets. The same code runs a little faster in some than in others. */
	pages: number;
	/** How many readings to keep of each page. */
	rounds: number;
	warmup: number;
	/** The milliseconds that a reading on the server lasts at the least. */
	server_reading?: number;
}

export const QUICK: Effort = { pages: 1, rounds: 3, warmup: 1, server_reading: 0 };

export type Metric = 'mount' | 'update' | 'hydrate' | 'heap' | 'server';
export type Costs = Record<Metric, Sample>;

interface Built extends App {
	client: string;
	render: (items: Item[]) => Promise<Buffer>;
}

/** A render takes a few milliseconds, and so does a collection. A long reading holds its share of those. */
const SERVER_READING = 250;

async function open(browser: Browser, { client, shape, count, render }: Built): Promise<Page> {
	const page = await open_page(browser, '<main hidden></main>', client);
	const data = [shape, count, String(await render(create_items(shape, count, 0)))] as const;
	await page.evaluate((data) => driver.load(...data), data);
	return page;
}

/** The markup before and after an update. A hydrated app must show the same as a mounted one. */
async function observe(page: Page): Promise<string[]> {
	const [mounted, hydrated] = await page.evaluate(async () => {
		const runs = [];
		for (const start of ['mount', 'hydrate'] as const) {
			await driver[start]();
			const before = driver.markup();
			await driver.update(1);
			runs.push([before, driver.markup()]);
			await driver.clear();
		}
		return runs;
	});
	assert.notEqual(mounted[0], mounted[1], 'The update changed nothing');
	assert.deepEqual(hydrated, mounted);
	return mounted;
}

async function check_agreement(browser: Browser, apps: Built[]): Promise<void> {
	let expected: string[] | undefined;
	for (const app of apps) {
		const page = await open(browser, { ...app, count: 30 });
		const markup = await observe(page);
		assert.deepEqual(markup, (expected ??= markup));
		await page.close();
	}
}

function read_times(page: Page): Promise<Record<'mount' | 'update' | 'hydrate', number>> {
	return page.evaluate(async () => {
		const mount = await driver.mount();
		const update = await driver.update();
		await driver.clear();
		const hydrate = await driver.hydrate();
		await driver.clear();
		return { mount, update, hydrate };
	});
}

/**
 * The JavaScript heap that the mounted app keeps alive, without its data. The page must be new:
 * parts of an earlier mount can outlive it, and would be freed during the reading.
 */
async function read_heap(page: Page): Promise<number> {
	const session = await page.context().newCDPSession(page);
	const used = async (): Promise<number> => {
		await session.send('HeapProfiler.collectGarbage');
		return (await session.send('Runtime.getHeapUsage')).usedSize;
	};

	const before = await used();
	await page.evaluate(() => driver.mount());
	const after = await used();
	await page.evaluate(() => driver.clear());
	return after - before;
}

async function measure_clients<Name extends string>(
	apps: Record<Name, Built>,
	effort: Effort
): Promise<Record<Name, Omit<Costs, 'server'>>> {
	const readings = map_values(apps, () => ({
		mount: [] as number[],
		update: [] as number[],
		hydrate: [] as number[],
		heap: [] as number[]
	}));

	const browser = await launch_chromium(['--js-flags=--expose-gc']);
	try {
		await check_agreement(browser, Object.values(apps));

		for (let i = 0; i < effort.pages; i += 1) {
			const pages = await map_in_series(apps, async (app, name) => {
				const page = await open(browser, app);
				readings[name].heap.push(await read_heap(page));
				return page;
			});
			const times = await take_turns(
				map_values(pages, (page) => () => read_times(page)),
				effort
			);

			await map_in_series(pages, async (page, name) => {
				for (const metric of ['mount', 'update', 'hydrate'] as const) {
					readings[name][metric].push(...times[name].map((reading) => reading[metric]));
				}
				await page.close();
			});
		}
	} finally {
		await browser.close();
	}
	return map_values(readings, (metrics) => map_values(metrics, summarize));
}

function measure_servers<Name extends string>(
	apps: Record<Name, Built>,
	{ pages, rounds, warmup, server_reading = SERVER_READING }: Effort
): Promise<Record<Name, Sample>> {
	const variants = map_values(apps, ({ render, shape, count }) => {
		const items = create_items(shape, count, 0);

		return async () => {
			let renders = 0;

			const total = await time(async () => {
				const end = performance.now() + server_reading;
				for (; renders < 4 || performance.now() < end; renders += 1) await render(items);
			});
			return total / renders;
		};
	});
	return interleave(variants, { rounds: pages * rounds, warmup: pages * warmup });
}

/** Builds apps that show the same thing, checks that they do, and measures them side by side. */
export async function measure_apps<Name extends string>(
	apps: Record<Name, App>,
	effort: Effort = { pages: 3, rounds: 7, warmup: 2 }
): Promise<Record<Name, Costs>> {
	const built = await map_in_series(apps, async (app) => ({
		...app,
		client: await build_client(app),
		render: await build_server(app)
	}));

	const servers = await measure_servers(built, effort);
	const clients = await measure_clients(built, effort);
	return map_values(clients, (costs, name) => ({ ...costs, server: servers[name] }));
}
