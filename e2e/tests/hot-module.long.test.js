import { join } from 'node:path';
import { expect } from 'vitest';
import { expect_texts, test as base, visit, watch_for_reload } from '../src/browser.ts';
import { create_app, edit, vite } from '../src/fixtures.ts';
import { start_server } from '../src/server.ts';

// The host's button shows its own clicks, and then the module's `count`, `calls` and `spare`.
// Each test starts after one click, and must end without a reload.
const test = base.extend({
	save: async ({ page }, use) => {
		const root = create_app('hot-module');
		const server = await start_server([vite], root);
		try {
			await visit(page, server.url);
			await page.locator('#host').click();
			const has_reloaded = await watch_for_reload(page);

			await use(async (changes) => {
				// Vite's watcher drops a change that follows another within 50 ms.
				await page.waitForTimeout(200);
				edit(join(root, 'App.svelte'), changes);
			});
			expect(await has_reloaded()).toBe(false);
		} finally {
			await page.close();
			await server.stop();
		}
	}
});

test("an edit can add and remove the only write to a module's state", async ({ page, save }) => {
	const [host, count] = [page.locator('#host'), page.locator('#count')];

	await save({ '() => {}}>count': '() => (count++, spare++)}>added' });
	await expect_texts(count, 'added 0');

	await count.click();
	await host.click();
	await expect_texts(count, 'added 1');
	await expect_texts(host, '2 1 2 1');

	await save({ '() => (count++, spare++)}>added': '() => {}}>removed' });
	await expect_texts(count, 'removed 1');
	await expect_texts(host, '2 1 2 1');
});

test("the host and edited templates share a module's plain variable", async ({ page, save }) => {
	const [host, calls, isolated] = ['#host', '#calls', '#call'].map((id) => page.locator(id));

	await save({ '>calls {': '>edited {' });
	await expect_texts(calls, 'edited 1');

	await host.click();
	await expect_texts(calls, 'edited 2');

	await save({ '>isolated {': '>again {' });
	await expect_texts(isolated, 'again 2');

	await isolated.click();
	await host.click();
	await expect_texts(host, '3 0 13 0');
	await expect_texts(calls, 'edited 13');
	await expect_texts(isolated, 'again 13');
});

test('the inputs of an edited template stay in one group with those of the host', async ({
	page,
	save
}) => {
	await page.locator('#own').check();
	await save({ '> box {': '> edited {' });
	await page.getByLabel('edited a').check();

	await expect_texts(page.locator('output'), 'own,a');
	await expect_texts(page.locator('#host'), '1 0 1 0');
});
