import { join } from 'node:path';
import { expect } from 'vitest';
import { expect_texts, test, visit, watch_for_reload } from '../src/browser.ts';
import { create_app, edit, serve_build, vite } from '../src/fixtures.ts';
import { start_server } from '../src/server.ts';

/** Reverses the list, and waits until the browser animates the rows with these texts and no other. */
async function expect_moves(page, ...expected) {
	const moving = () =>
		page.evaluate(() => document.getAnimations().map(({ effect }) => effect.target.textContent));

	await expect.poll(moving).toEqual([]);
	await page.getByRole('button').click();
	await expect.poll(async () => (await moving()).sort()).toEqual(expected);

	// Svelte first runs an animation of no length, and starts the real one when that ends.
	await expect
		.poll(() =>
			page.evaluate(() => document.getAnimations().map(({ effect }) => effect.getTiming().duration))
		)
		.toEqual(expected.map(() => 600_000));
	await page.evaluate(() => document.getAnimations().forEach((animation) => animation.finish()));
}

test.for([true, false])(
	'a reordered list animates in a build with expandTemplates: %s',
	async (expandTemplates, { page, onTestFinished }) => {
		const server = await serve_build(
			create_app('animate', { compilerOptions: { expandTemplates } })
		);
		onTestFinished(server.stop);

		await visit(page, server.url);
		await expect_moves(page, 'row a', 'row c');
	}
);

test('a reordered list animates after each hot update of its row', async ({
	page,
	onTestFinished
}) => {
	const root = create_app('animate');
	const server = await start_server([vite], root);
	onTestFinished(server.stop);

	await visit(page, server.url);
	const has_reloaded = await watch_for_reload(page);
	const rows = page.locator('li');

	async function save(changes) {
		// Vite's watcher drops a change that follows another within 50 ms.
		await page.waitForTimeout(200);
		edit(join(root, 'App.svelte'), changes);
	}

	await expect_moves(page, 'row a', 'row c');

	// The host keeps its state, so the list stays reversed.
	await save({ '>row ': '>edited ' });
	await expect_texts(rows, 'edited c', 'edited b', 'edited a');
	await expect_moves(page, 'edited a', 'edited c');

	await save({ 'animate:flip': 'data-flip', '>edited ': '>still ' });
	await expect_texts(rows, 'still a', 'still b', 'still c');
	await expect_moves(page);

	await save({ 'data-flip': 'animate:flip', '>still ': '>again ' });
	await expect_texts(rows, 'again a', 'again b', 'again c');
	await expect_moves(page, 'again a', 'again c');

	expect(await has_reloaded()).toBe(false);
	await page.close();
});
