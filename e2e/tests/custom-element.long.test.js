import { beforeAll, beforeEach, expect } from 'vitest';
import { expect_style, expect_texts, test, visit } from '../src/browser.ts';
import { create_app, serve_build } from '../src/fixtures.ts';

let server;

beforeAll(async () => {
	const options = { compilerOptions: { customElement: true } };
	server = await serve_build(create_app('custom-element', options));
	return server.stop;
});

beforeEach(({ page }) => visit(page, server.url));

test('templates follow the state and attributes of their own element', async ({ page }) => {
	await page.locator('#a button').click();
	await page.locator('#b').evaluate((element) => element.setAttribute('label', 'C'));
	await page.keyboard.press('k');

	await expect_texts(page.locator('x-counter button'), 'A 1 k', 'C 0 k');
});

test('styles go into each shadow root, and not into the document', async ({ page }) => {
	for (const element of [page.locator('#a'), page.locator('#b')]) {
		await expect_style(element.locator('section'), 'order', '1');
		await expect_style(element.locator('button'), 'order', '2');
		await expect_style(element.locator('button'), 'flex-grow', '1');

		await element.locator('button').click();
		await expect_style(element.locator('small'), 'order', '3');
	}

	await expect_style(page.locator('#outside'), 'order', '0');
	expect(await page.evaluate(() => document.styleSheets.length)).toBe(0);
});

test("a template's slot is its own, and the host's is the element's", async ({ page }) => {
	expect(await page.locator('#a slot').count()).toBe(1);
	expect(await page.locator('#a section slot').count()).toBe(0);
	expect(await page.locator('em').evaluate((element) => element.assignedSlot?.localName)).toBe(
		'slot'
	);
});
