import { launch_chromium } from 'harness/chromium';
import type { Browser, Locator, Page } from 'playwright-core';
import { test as base, expect } from 'vitest';

interface Fixtures {
	browser: Browser;
	/** What the page threw or warned of. It must be empty when the test ends. */
	problems: string[];
	page: Page;
}

/* eslint-disable no-empty-pattern -- Vitest reads what a fixture needs from its pattern */
export const test = base.extend<Fixtures>({
	browser: [
		async ({}, use) => {
			const browser = await launch_chromium();
			await use(browser);
			await browser.close();
		},
		{ scope: 'file' }
	],
	problems: ({}, use) => use([]),
	page: async ({ browser, problems }, use) => {
		const page = await browser.newPage();
		page.setDefaultTimeout(60_000);
		page.on('pageerror', (error) => problems.push(error.stack ?? error.message));
		page.on('console', (message) => {
			if (['warning', 'error'].includes(message.type())) problems.push(message.text());
		});

		await use(page);
		await page.close();
		expect(problems).toEqual([]);
	}
});

/** Opens an app and waits until it has started. */
export async function visit(page: Page, url: string): Promise<void> {
	await page.goto(url);
	await page.locator('body[data-ready]').waitFor({ state: 'attached' });
}

/** Like `visit`, and checks that the app keeps every element that the server put in `<main>`. */
export async function visit_and_hydrate(page: Page, url: string): Promise<void> {
	await page.addInitScript(() => {
		const sent = new Set<Element>();
		Object.assign(window, { sent });
		// The parser's additions are reported before any module script runs.
		const observer = new MutationObserver(() => {
			for (const element of document.querySelectorAll('main *')) sent.add(element);
			if (document.readyState !== 'loading') observer.disconnect();
		});
		observer.observe(document, { childList: true, subtree: true });
	});
	await visit(page, url);

	const sent = await page.evaluate(() =>
		[...(window as unknown as { sent: Set<Element> }).sent].map((element) => ({
			html: element.outerHTML,
			kept: element.isConnected
		}))
	);
	expect(sent).not.toEqual([]);
	expect(sent.filter(({ kept }) => !kept)).toEqual([]);
}

/** Notes the document that is shown. The result tells whether another has replaced it. */
export async function watch_for_reload(page: Page): Promise<() => Promise<boolean>> {
	const origin = (): Promise<number> => page.evaluate(() => performance.timeOrigin);
	const first = await origin();
	return async () => (await origin()) !== first;
}

function style_of(locator: Locator, property: string): Promise<string> {
	return locator.evaluate((node, name) => getComputedStyle(node).getPropertyValue(name), property);
}

/** Waits until the elements show these texts, whatever their white space. */
export async function expect_texts(locator: Locator, ...expected: string[]): Promise<void> {
	const texts = async (): Promise<string[]> =>
		(await locator.allTextContents()).map((text) => text.trim().replace(/\s+/g, ' '));
	await expect.poll(texts).toEqual(expected);
}

export async function expect_style(
	locator: Locator,
	property: string,
	value: string
): Promise<void> {
	await expect.poll(() => style_of(locator, property)).toBe(value);
}
