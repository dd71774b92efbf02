import { long } from 'harness/long';
import { expect, test } from 'vitest';
import { read_manual } from '../../plugins/manual.ts';
import { open, text_of, url } from './driver.js';

const pages = read_manual();

test('every page can be read, with its images', async () => {
	const playground = await open();
	const { page } = playground;
	const contents = page.getByRole('navigation', { name: 'Documentation' });
	await playground.follow('Docs');

	for (const { slug, title } of pages) {
		await contents.locator(`[href="#docs/${slug}"]`).click();
		await text_of(page.getByRole('heading', { level: 1 })).toBe(title);
		await page.evaluate(() => Promise.all([...document.images].map((image) => image.decode())));
	}
});

test('an example opens in the editor and runs, and Back returns to its page', async () => {
	const playground = await open('#docs/playground');
	await playground.follow('Open in the editor');
	await text_of(playground.result).toBe('Ada Grace');
	await text_of(playground.files).toBe('App.svelte people.js');

	await playground.page.goBack();
	await text_of(playground.page.getByRole('heading', { level: 1 })).toBe('Playground');
});

test('every example of the manual runs without a problem', { timeout: 300_000 }, async () => {
	const { page, frame, problems } = await open();

	for (const { slug, title, examples } of pages) {
		for (let n = 1; n <= examples.length; n += 1) {
			await page.goto(`${url}#try/${slug}/${n}`);
			await page.getByRole('heading', { name: `${title}, example ${n}` }).waitFor();
			await frame.or(page.locator('.report.error')).first().waitFor();
			expect.soft(await problems.innerText(), page.url()).toBe('');
		}
	}
});

test('an address that names no page says so', async () => {
	const { page } = await open('#docs/nowhere');
	await text_of(page.getByRole('heading', { level: 1 })).toBe('No such page');
});

test.runIf(long)(
	"Back and Docs keep the reader's place, and a section can be chosen twice",
	async () => {
		const playground = await open('#docs/playground/limits');
		const { page } = playground;
		const top = () => page.locator('.page').evaluate((node) => node.scrollTop);

		await text_of(page.locator('h2:focus')).toBe('Limits');
		await page.locator('.page').evaluate((node) => {
			node.scrollTop = 123;
			return new Promise((resolve) => (node.onscroll = resolve));
		});

		await playground.follow('Editor');
		await playground.editor.waitFor();
		await page.goBack();
		await expect.poll(top).toBe(123);

		await playground.follow('Editor');
		await playground.editor.waitFor();
		await playground.follow('Docs');
		await expect.poll(top).toBe(123);

		await playground.follow('Limits');
		await expect.poll(top).toBeGreaterThan(1000);
	}
);

test('the keyboard alone searches the manual', async () => {
	const { page } = await open('#docs');
	const { keyboard } = page;
	await page.getByRole('article').waitFor();

	await keyboard.press('/');
	await keyboard.type('zzzz');
	await text_of(page.locator('search')).toBe('No section has these words.');
	await keyboard.press('Escape');

	await keyboard.type('bind a prop');
	for (const key of ['ArrowDown', 'ArrowDown', 'ArrowUp', 'Enter']) await keyboard.press(key);
	await text_of(page.locator('h2:focus')).toMatch(/^Two-way binding/);
});
