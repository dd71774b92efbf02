import { join } from 'node:path';
import { pnpm, run_ok } from 'harness/project';
import { beforeAll, describe, expect, inject } from 'vitest';
import {
	expect_style,
	expect_texts,
	test,
	visit,
	visit_and_hydrate,
	watch_for_reload
} from '../src/browser.ts';
import { copy_playground } from '../src/playgrounds.ts';
import { start_server } from '../src/server.ts';

const root = join(inject('scratch'), 'kit');
const vite = join(root, 'node_modules/vite/bin/vite.js');
let build;

beforeAll(async () => {
	copy_playground('kit', root, `file:${inject('tarball')}`);
	await run_ok(pnpm, ['install', '--prefer-offline'], root);
	build = await run_ok(process.execPath, [vite, 'build'], root);
});

test('the app builds with no warning of the compiler', () => {
	const lines = (build.stdout + build.stderr).split('\n');
	const count = (text) => lines.filter((line) => line.includes(text)).length;

	// Kit's generated root uses `{@const}`, at which stock Svelte warns too.
	expect(count('https://svelte.dev/e/'), build.stdout + build.stderr).toBe(
		count('.svelte-kit/generated/root.svelte:')
	);
});

// Only the dev build warns of every mismatch, and only the production build expands templates.
describe.for([
	{ mode: 'production', args: ['dist/index.js'] },
	{ mode: 'development', args: [vite, 'dev'] }
])('in $mode', ({ args }) => {
	let url;

	beforeAll(async () => {
		const server = await start_server(args, root);
		url = server.url;
		return server.stop;
	});

	test.for([
		['/', '>Bring a coat.</blockquote>'],
		['/table', '>€24.00</span>'],
		['/form', 'value="Guest"'],
		['/filter', 'value="name" checked'],
		['/exported', 'class="badge svelte-']
	])('the server renders the templates of %s', async ([path, html]) => {
		expect(await (await fetch(url + path)).text()).toContain(html);
	});

	test('a string picks the template, and each instance has its own state', async ({ page }) => {
		await visit_and_hydrate(page, url);
		await expect_texts(page.locator('article header'), 'note', 'quote', 'task');

		await page.getByLabel('Buy the tickets').check();
		await expect_style(page.locator('article label'), 'text-decoration-line', 'line-through');

		await page.getByLabel('Show all as notes').check();
		const notes = ['The ferry leaves at nine.', 'Bring a coat.', 'Buy the tickets'];
		await expect_texts(page.locator('article p'), ...notes);

		await page.getByLabel('Show all as notes').uncheck();
		expect(await page.getByLabel('Buy the tickets').isChecked()).toBe(false);
	});

	test("the cells of a TanStack table read and write the page's state", async ({ page }) => {
		await visit_and_hydrate(page, `${url}/table`);
		const prices = page.locator('td span');
		await expect_texts(prices, '€40.00', '€8.00', '€24.00');

		await page.getByLabel('Discount').fill('25');
		await expect_texts(prices, '€30.00', '€6.00', '€18.00');
		await expect_style(prices.first(), 'color', 'rgb(220, 20, 60)');

		await page.getByRole('button', { name: 'Price' }).click();
		await expect_texts(prices, '€30.00', '€18.00', '€6.00');

		await page.getByLabel('Kettle').check();
		await page.getByLabel('Mug').check();
		await expect_texts(page.getByRole('status'), 'In the basket: Kettle, Mug');

		await page.getByRole('button', { name: 'Empty' }).click();
		await expect.poll(() => page.locator('td :checked').count()).toBe(0);
	});

	test('a Leaflet popup is mounted from a template, and unmounted when it closes', async ({
		page
	}) => {
		await visit(page, `${url}/map`);
		const status = page.getByRole('status');

		await page.getByTitle('Harbour').click();
		await expect_style(page.getByRole('heading', { name: 'Harbour' }), 'color', 'rgb(0, 128, 128)');
		await page.getByRole('button', { name: 'Like (0)' }).click();
		await expect_texts(status, 'Likes: 1. Mounted popups: 1.');

		await page.getByRole('button', { name: 'Close popup' }).click();
		await expect_texts(status, 'Likes: 1. Mounted popups: 0.');

		await page.getByTitle('Harbour').click();
		await page.getByRole('button', { name: 'Like (1)' }).click();
		await page.getByTitle('Lighthouse').click();
		await expect_texts(page.locator('.leaflet-popup h2'), 'Lighthouse');
		await expect_texts(status, 'Likes: 2. Mounted popups: 1.');
	});

	test('a form of Field templates binds both ways and submits', async ({ page }) => {
		await visit_and_hydrate(page, `${url}/form`);
		const [name, email] = [page.getByLabel('Name'), page.getByLabel('Email')];
		expect(await email.getAttribute('type')).toBe('email');

		await page.getByRole('button', { name: 'Clear' }).click();
		await expect.poll(() => name.inputValue()).toBe('');

		await name.fill('Zoë');
		await email.fill('zoe@example.com');
		await expect_texts(page.locator('output'), 'Zoë / zoe@example.com');

		await page.getByRole('button', { name: 'Sign up' }).click();
		await expect_texts(page.getByRole('alert'), 'Signed up Zoë <zoe@example.com>');
	});

	test('a filter form groups its inputs on imported state, and an action follows it', async ({
		page
	}) => {
		await visit_and_hydrate(page, `${url}/filter`);
		const [status, rooms] = [page.getByRole('status'), page.getByRole('group', { name: 'Room' })];
		const checked = () => page.locator(':checked').evaluateAll((all) => all.map((x) => x.value));

		await expect_texts(status, 'Kettle, Lamp, Mug, Trowel');
		await expect_style(rooms, 'border-top-width', '1px');

		await page.getByLabel('kitchen').check();
		await page.getByLabel('garden').check();
		await page.getByLabel('by price').check();
		await expect_texts(status, 'Mug, Trowel, Kettle');
		await expect_style(rooms, 'border-top-width', '3px');
		await expect_style(rooms, 'border-top-style', 'dashed');

		// The two keys of `filter.facets[key]` are two groups.
		await page.getByLabel('large').check();
		await page.getByLabel('red').check();
		await page.getByLabel('blue').check();
		await expect_texts(status, 'Kettle');

		// The element's own style still changes beside that of the action.
		await expect_style(rooms, 'background-color', 'rgb(240, 255, 240)');
		await page.getByLabel('red').uncheck();
		await expect_texts(status, 'Nothing matches');
		await expect_style(rooms, 'background-color', 'rgb(255, 228, 225)');

		// The groups outlast the page, and forget its old inputs.
		await page.getByRole('link', { name: 'Feed' }).click();
		await expect_texts(page.locator('h1'), 'Feed');
		await page.getByRole('link', { name: 'Filter' }).click();
		await page.getByLabel('kitchen').uncheck();
		await page.getByLabel('office').check();
		await expect_texts(status, 'Lamp');
		expect(await checked()).toEqual(['office', 'garden', 'large', 'blue', 'price']);

		await page.getByRole('button', { name: 'Clear' }).click();
		await expect_texts(status, 'Mug, Trowel, Lamp, Kettle');
		await expect_style(rooms, 'border-top-style', 'groove');
		expect(await rooms.getAttribute('data-count')).toBe('0');
		expect(await checked()).toEqual(['price']);
	});

	test('a template that is imported without its host keeps its CSS', async ({ page }) => {
		await visit_and_hydrate(page, `${url}/exported`);

		await expect_style(page.locator('.badge'), 'background-color', 'rgb(102, 51, 153)');
	});

	test('links lead through every page without a reload', async ({ page }) => {
		await visit(page, url);
		const has_reloaded = await watch_for_reload(page);

		for (const name of ['Table', 'Map', 'Form', 'Filter', 'Exported', 'Feed']) {
			const link = page.getByRole('link', { name, exact: true });
			await link.click();
			await expect_texts(page.locator('h1'), name);
			await expect_style(link, 'font-weight', '700');
			await expect_style(link, 'margin-right', '16px');
		}
		expect(await has_reloaded()).toBe(false);
	});
});
