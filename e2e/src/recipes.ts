// The manual's recipes for effects and actions, word for word, as pages of a SvelteKit app.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { workspace } from 'harness/project';
import { lexer, type Tokens } from 'marked';
import type { Page } from 'playwright-core';
import { expect } from 'vitest';
import { expect_style, expect_texts, visit_and_hydrate } from './browser.ts';

const LAYOUT = `<script lang="ts">
	import { onMount } from 'svelte';

	let { children } = $props();

	onMount(() => {
		document.body.dataset.ready = '';
	});
</script>

<main>{@render children()}</main>
`;

/** By the heading of each recipe, what a user does on its page and must then see. */
const USES: Record<string, (page: Page) => Promise<void>> = {
	async 'A modal dialog'(page) {
		const dialog = page.locator('dialog:modal');
		expect(await dialog.count()).toBe(0);

		await page.getByRole('button', { name: 'Delete' }).click();
		await dialog.waitFor();
		await press_to_close(page, () => page.keyboard.press('Escape'));

		// It opens again only if closing has reached the host's state.
		await page.getByRole('button', { name: 'Delete' }).click();
		await press_to_close(page, () => dialog.getByRole('button', { name: 'Yes' }).click());
		await expect_texts(page.locator('main > p'), 'Answer: yes');
		expect(await dialog.count()).toBe(0);
	},

	async 'A field that takes the focus'(page) {
		await page.getByRole('button').click();
		await page.locator('input:focus').waitFor();
		await page.keyboard.type('Notes');
		await page.keyboard.press('Tab');
		await expect_texts(page.locator('main button'), 'Rename Notes');
	},

	async 'A subscription with clean-up'(page) {
		const width = page.locator('main p').first();
		const size = page.viewportSize()!;
		await expect_texts(width, '(min-width: 600px): yes');

		await page.setViewportSize({ ...size, width: 400 });
		await expect_texts(width, '(min-width: 600px): no');
		await page.setViewportSize(size);
	},

	async 'A click outside'(page) {
		const hint = page.locator('nav p');
		await page.getByRole('button').click();
		await hint.click();
		await expect_texts(hint, 'Click elsewhere to close this.');

		await page.mouse.click(300, 300);
		await expect_texts(hint);
	},

	async 'A tooltip'(page) {
		const [button, bubble] = [page.getByRole('button'), page.getByRole('tooltip')];
		await expect_texts(bubble);

		await button.hover();
		await expect_texts(bubble, 'Keeps the draft');
		await expect_style(bubble, 'background-color', 'rgb(0, 0, 0)');
		const { y, height } = (await button.boundingBox())!;
		expect((await bubble.boundingBox())!.y).toBeCloseTo(y + height + 4);

		await page.mouse.move(300, 300);
		await expect_texts(bubble);
		await button.focus();
		await expect_texts(bubble, 'Keeps the draft');
	}
};

/** The browser fires `close` in a later task than the one in which the dialog disappears. */
async function press_to_close(page: Page, press: () => Promise<void>): Promise<void> {
	const watcher = await page.locator('dialog').evaluateHandle((dialog) => ({
		closed: new Promise<void>((resolve) => dialog.addEventListener('close', () => resolve()))
	}));
	await press();
	await watcher.evaluate(({ closed }) => closed);
}

/** The files of the routes `/recipes/0`, `/recipes/1` and so on. */
export function recipe_routes(): Record<string, string> {
	const tokens = lexer(readFileSync(join(workspace, 'documentation/docs/04-recipes.md'), 'utf8'));

	const pages = Object.keys(USES).map((title, i) => {
		const start = tokens.findIndex((token) => token.type === 'heading' && token.text === title);
		if (start === -1) throw new Error(`The manual has no recipe "${title}"`);

		const { text } = tokens.slice(start).find(({ type }) => type === 'code') as Tokens.Code;
		return [`src/routes/recipes/${i}/+page.svelte`, `${text}\n`] as const;
	});
	return { 'src/routes/recipes/+layout.svelte': LAYOUT, ...Object.fromEntries(pages) };
}

export async function use_recipes(page: Page, url: string): Promise<void> {
	for (const [i, use] of Object.values(USES).entries()) {
		await visit_and_hydrate(page, `${url}/recipes/${i}`);
		await use(page);
	}
}
