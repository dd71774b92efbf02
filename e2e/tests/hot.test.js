import { join } from 'node:path';
import { share } from 'harness/long';
import { describe, expect } from 'vitest';
import {
	expect_style,
	expect_texts,
	test as base,
	visit,
	watch_for_reload
} from '../src/browser.ts';
import { create_app, CSS_MODES, edit, vite } from '../src/fixtures.ts';
import { start_server } from '../src/server.ts';

describe.for(share(CSS_MODES, 2))('with $css CSS', ({ options }) => {
	// Each test starts on a page whose counter is 1, and must end without a reload.
	const test = base.extend({
		save: async ({ page }, use) => {
			const root = create_app('hot', options);
			const server = await start_server([vite], root);
			try {
				await visit(page, server.url);
				await page.getByRole('button').click();
				const has_reloaded = await watch_for_reload(page);

				await use(async (changes, file = 'App.svelte') => {
					// Vite's watcher drops a change that follows another within 50 ms.
					await page.waitForTimeout(200);
					edit(join(root, file), changes);
				});
				expect(await has_reloaded()).toBe(false);
			} finally {
				await page.close();
				await server.stop();
			}
		}
	});

	test("edits to a hoisted template keep the host's state", async ({ page, save }) => {
		const hoisted = page.locator('#hoisted');

		await save({ 'hoisted {value}': 'edited {value}' });
		await expect_texts(hoisted, 'edited 1');

		await save({ 'order: 1': 'order: 11' });
		await expect_style(hoisted, 'order', '11');

		await save({ 'edited {value}': '\n<b>again</b>\n{value}' });
		await expect_texts(hoisted, 'again 1');

		await page.getByRole('button').click();
		await expect_texts(page.locator('p'), 'again 2', 'closure 2', 'isolated 2');
	});

	test("edits to an isolated template keep the host's state", async ({ page, save }) => {
		const isolated = page.locator('#isolated');

		await save({ "'isolated'": "'script'" });
		await expect_texts(isolated, 'script 1');

		await save({ '{word} {value}': '{word} markup {value}' });
		await expect_texts(isolated, 'script markup 1');

		await save({ 'order: 3': 'order: 13' });
		await expect_style(isolated, 'order', '13');

		await page.getByRole('button').click();
		await expect_texts(isolated, 'script markup 2');
	});

	test('edits to a template that closes over its host, and to the host, show', async ({
		page,
		save
	}) => {
		const closure = page.locator('#closure');

		await save({ 'closure {count}': 'edited {typeof count}' });
		await expect_texts(closure, 'edited number');

		await save({ 'order: 2': 'order: 12' });
		await expect_style(closure, 'order', '12');

		await save({ '$state(0)': '$state(7)', 'hoisted {value}': 'both {value}' });
		await expect_texts(page.locator('#hoisted'), 'both 7');

		await save({ 'both {value}': 'now a closure {count}' });
		await expect_texts(page.locator('#hoisted'), 'now a closure 7');
	});

	test("an edit to a template's stores keeps their values and the host's state", async ({
		page,
		save
	}) => {
		const hoisted = page.locator('#hoisted');
		const module = `<script module>
			import { writable } from 'svelte/store';
			let votes = writable(10);
		</script>`;

		await save({ '<script>': `${module}<script>`, 'hoisted {value}': '{$votes} {value}' });
		await expect_texts(hoisted, '10 0');
		await page.getByRole('button').click();

		await save({
			'{$votes} {value}': '<b onclick={() => $votes++} role="none">{$votes}</b> {value}'
		});
		await hoisted.locator('b').click();
		await expect_texts(hoisted, '11 1');

		await save({ '</b> {value}': '</b> {value} edited' });
		await expect_texts(hoisted, '11 1 edited');
	});

	test("an edit to an effect cleans up the old one, and keeps the host's state", async ({
		page,
		save
	}) => {
		const tag = `{$effect(() => {
			document.title += ' first ' + value;
			return () => (document.title += ' end');
		})}`;

		await save({ '<p id="hoisted">': `${tag}<p id="hoisted">` });
		await expect.poll(() => page.title()).toBe('first 1');

		await save({ "' first '": "' second '" });
		await expect.poll(() => page.title()).toBe('first 1 end second 1');

		await page.getByRole('button').click();
		await expect.poll(() => page.title()).toBe('first 1 end second 1 end second 2');
	});

	test('a template and its style can be added and removed', async ({ page, save }) => {
		const aside = page.locator('aside');
		const spare = '<svelte:template name="spare"><aside>spare</aside></svelte:template>';
		const style = '<style>aside { order: 5; }</style>';
		const added = `<svelte:template name="Added"><aside>added</aside>${style}</svelte:template>`;

		await save({ '</script>': `</script>${added}<Added />` });
		await expect_texts(aside, 'added', 'spare');
		await expect_style(aside.first(), 'order', '5');
		await expect_style(aside.last(), 'order', '0');
		await expect_style(page.locator('#hoisted'), 'order', '1');

		await save({ [spare]: '', '<svelte:component this="spare" />': '' });
		await expect_texts(aside, 'added');

		await save({ '>added<': '>edited<', [style]: '' });
		await expect_texts(aside, 'edited');
		await expect_style(aside, 'order', '0');
	});

	test('edits to an exported template show where it is imported', async ({ page, save }) => {
		const marks = page.locator('mark');

		for (const [from, to] of [
			['exported', 'edited'],
			['edited', 'again']
		]) {
			await save({ [`>${from}<`]: `>${to}<` }, 'Library.svelte');
			await expect_texts(marks, to, to);
		}

		await save({ 'order: 4': 'order: 14' }, 'Library.svelte');
		await expect_style(marks.first(), 'order', '14');
		await expect_style(marks.last(), 'order', '14');
	});

	test('a syntax error is shown at its line, and the fix is applied', async ({
		page,
		problems,
		save
	}) => {
		const overlay = page.locator('vite-error-overlay');

		// Vite itself reloads a page whose first update finds the overlay open.
		await save({ 'hoisted {value}': 'edited {value}' });
		await expect_texts(page.locator('#hoisted'), 'edited 1');

		await save({ 'edited {value}': 'edited {value +}' });
		await expect.poll(() => overlay.locator('.window').textContent()).toContain('App.svelte:8:');

		await save({ 'edited {value +}': 'fixed {value}' });
		await expect_texts(page.locator('#hoisted'), 'fixed 1');
		expect(await overlay.count()).toBe(0);

		// Vite logs the update that failed.
		const others = problems.splice(0).filter((text) => !/^\[vite]|status of 500/.test(text));
		expect(others).toEqual([]);
	});
});
