import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { launch_chromium } from 'harness/chromium';
import type { Browser, Page } from 'playwright-core';
import { map_in_series, map_values, summarize, take_turns, type Sample } from '../measure.ts';
import { bundle, import_app, quoted_path } from '../rendering/build.ts';
import type { Effort } from '../rendering/measure-apps.ts';
import { open_page } from '../rendering/page.ts';
import { OPERATIONS, type Operation } from './operations.ts';

const APPS = {
	'in-place': 'operations/in-place',
	file: 'operations/file',
	template: 'operations/template'
};

type Reading = Record<Operation, number>;

const css = readFileSync(new URL('../../fixtures/operations/page.css', import.meta.url), 'utf8');

async function build(app: string): Promise<string> {
	const { output } = await bundle(
		app,
		'client',
		`${import_app(app)}
		import { Clicker } from ${quoted_path('src/operations/driver.ts')};
		globalThis.clicker = new Clicker(App);`
	);
	return output[0].code;
}

async function open(browser: Browser, script: string, rows: number): Promise<Page> {
	const page = await open_page(browser, `<style>${css}</style><main></main>`, script);
	await page.evaluate((rows) => clicker.mount(rows), rows);
	return page;
}

const click = (page: Page, selector: string): Promise<number> =>
	page.evaluate((selector) => clicker.click(selector), selector);

/** The markup after each operation. */
async function observe(page: Page): Promise<Record<Operation, string>> {
	const read = (): Promise<string> => page.evaluate(() => clicker.markup());

	return map_in_series(OPERATIONS, async (selector, name) => {
		const before = await read();
		await click(page, selector);
		const after = await read();
		assert.notEqual(after, before, `"${name}" changed nothing`);
		return after;
	});
}

/** Checks that the apps show the same after each operation, and measures them side by side. */
export async function measure_operations(
	rows: number,
	effort: Effort
): Promise<Record<keyof typeof APPS, Record<Operation, Sample>>> {
	const scripts = await map_in_series(APPS, build);
	const readings = map_values(APPS, (): Reading[] => []);

	const browser = await launch_chromium(['--js-flags=--expose-gc']);
	try {
		const markup = await map_in_series(scripts, async (script) => {
			const page = await open(browser, script, 30);
			return observe(page).finally(() => page.close());
		});
		for (const each of Object.values(markup)) assert.deepEqual(each, markup.file);

		for (let i = 0; i < effort.pages; i += 1) {
			const pages = await map_in_series(scripts, (script) => open(browser, script, rows));
			const times = await take_turns(
				map_values(pages, (page) => () => map_in_series(OPERATIONS, (each) => click(page, each))),
				effort
			);
			await map_in_series(pages, (page, name) => {
				readings[name].push(...times[name]);
				return page.close();
			});
		}
	} finally {
		await browser.close();
	}

	return map_values(readings, (all) =>
		map_values(OPERATIONS, (_, name) => summarize(all.map((reading) => reading[name])))
	);
}
