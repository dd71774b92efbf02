import { join } from 'node:path';
import { expect } from 'vitest';
import { expect_style, expect_texts, test, visit, watch_for_reload } from '../src/browser.ts';
import { create_app, CSS_MODES, edit, serve_build, vite } from '../src/fixtures.ts';
import { start_server } from '../src/server.ts';

async function expect_first_styles(button) {
	await expect_style(button, 'order', '1');
	await expect_style(button, 'z-index', '1');
	await expect_style(button, 'top', '1px');

	// The rules of the file that exports an action do not reach the elements of another.
	await expect_style(button, 'left', 'auto');
}

test.for(CSS_MODES)(
	'edits to actions show in place, with $css CSS',
	async ({ options }, { page }) => {
		const root = create_app('actions', options);
		const server = await start_server([vite], root);

		try {
			await visit(page, server.url);
			const has_reloaded = await watch_for_reload(page);
			const button = page.locator('button');
			await button.click();
			await expect_first_styles(button);

			for (const [file, name, property] of [
				['App.svelte', 'local', 'order'],
				['file.svelte', 'file', 'z-index'],
				['Library.svelte', 'exported', 'top']
			]) {
				for (const [from, to] of [
					['one', 'two'],
					['two', 'three']
				]) {
					// Vite's watcher drops a change that follows another within 50 ms.
					await page.waitForTimeout(200);
					edit(join(root, file), { [`"${from}"`]: `"${to}"` });
					await expect.poll(() => button.getAttribute(`data-${name}`)).toBe(to);
				}

				await page.waitForTimeout(200);
				edit(join(root, file), { [`${property}: 1`]: `${property}: 2` });
				await expect_style(button, property, property === 'top' ? '2px' : '2');
			}

			edit(join(root, 'file.svelte'), { 'class="before"': 'class="after"' });
			await page.locator('button.after:not(.before)').waitFor();

			await expect_texts(button, '1');
			expect(await has_reloaded()).toBe(false);
		} finally {
			await page.close();
			await server.stop();
		}
	}
);

test('a build keeps the styles of actions', async ({ page }) => {
	const server = await serve_build(create_app('actions'));

	try {
		await visit(page, server.url);
		await expect_first_styles(page.locator('button'));
	} finally {
		await server.stop();
	}
});
