import type { Browser, Page } from 'playwright-core';

/** A new page that holds `html` and has run `script`, a bundle with no imports or exports. */
export async function open_page(browser: Browser, html: string, script: string): Promise<Page> {
	const page = await browser.newPage();
	await page.setContent(`<!doctype html>${html}`);
	await page.evaluate(`(() => { 'use strict'; ${script}\n})()`);
	return page;
}
