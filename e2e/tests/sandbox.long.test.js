import { join } from 'node:path';
import { beforeAll, expect, inject } from 'vitest';
import {
	expect_style,
	expect_texts,
	test,
	visit,
	visit_and_hydrate,
	watch_for_reload
} from '../src/browser.ts';
import { edit, vite } from '../src/fixtures.ts';
import { copy_playground } from '../src/playgrounds.ts';
import { start_server } from '../src/server.ts';

// A folder of its own, so that its server does not watch the other tests' apps.
const root = join(inject('sandbox'), 'copy');
let server;

beforeAll(async () => {
	copy_playground('sandbox', root, `file:${inject('tarball')}`);
	server = await start_server([vite], root);
	return server.stop;
});

const fetch_html = async () => (await fetch(server.url)).text();

test('the server renders the templates, with no warning of the compiler', async () => {
	const html = await fetch_html();

	expect(html).toContain('Meadow</figcaption>');
	expect(html).toContain('Made once, at module level.</span>');
	expect(server.output()).not.toContain('https://svelte.dev/e/');
});

test('the gallery hydrates, and its figures follow the host', async ({ page }) => {
	await visit_and_hydrate(page, server.url);
	await expect_texts(page.locator('a figcaption'), 'Dawn', 'Lagoon');
	await expect_style(page.getByText('Dawn'), 'font-weight', '700');
	await expect_style(page.getByText('Meadow'), 'font-weight', '400');

	await page.getByLabel('Links').uncheck();
	await expect_texts(page.locator('.gallery > figure'), 'Dawn', 'Meadow', 'Lagoon');

	await page.getByLabel('Hue').fill('100');
	await expect
		.poll(() => page.locator('rect').first().getAttribute('fill'))
		.toBe('hsl(120 70% 80%)');
});

test('a tooltip shows its slot, and is styled by its constant', async ({ page }) => {
	await visit(page, server.url);
	const tooltip = page.getByRole('tooltip');
	await expect_texts(tooltip);

	await page.getByRole('button', { name: 'hoisted' }).hover();
	await expect_texts(tooltip, 'Made once, at module level.');
	await expect_style(tooltip, 'width', '160px');

	await page.getByRole('button', { name: 'hydrated' }).hover();
	await expect_style(tooltip, 'width', '256px');
});

test('an edit reaches the open page and the server', async ({ page }) => {
	await visit(page, server.url);
	const has_reloaded = await watch_for_reload(page);

	edit(join(root, 'src/Glossary.svelte'), { '<slot />': '<slot />?' });

	await expect_texts(page.getByRole('button'), 'hoisted?', 'hydrated?');
	expect(await has_reloaded()).toBe(false);
	expect(await fetch_html()).toContain('?</button>');
});
