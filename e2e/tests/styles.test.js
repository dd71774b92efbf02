import { beforeAll, beforeEach, describe } from 'vitest';
import { expect_style, test, visit } from '../src/browser.ts';
import { create_app, CSS_MODES, serve_build } from '../src/fixtures.ts';

const calls = { css: 'unexpanded', options: { compilerOptions: { expandTemplates: false } } };

// The fixture sets properties that are not inherited, so a value shows that its rule matched.
async function expect_values(page, property, values) {
	for (const [id, value] of Object.entries(values)) {
		await expect_style(page.locator(`#${id}`), property, String(value));
	}
}

describe.for([...CSS_MODES, calls])('a production build, $css', ({ options }) => {
	let server;

	beforeAll(async () => {
		server = await serve_build(create_app('styles', options));
		return server.stop;
	});

	beforeEach(({ page }) => visit(page, server.url));

	test("a template's rules reach its own and nested markup only", async ({ page }) => {
		await expect_values(page, 'order', { own: 1, nested: 1, host: 0, slotted: 0 });
	});

	test("the host's rules reach in, also across the call", async ({ page }) => {
		await expect_values(page, 'flex-grow', { own: 1, nested: 1, slotted: 1, item: 2 });
	});

	test('the inner rule wins, unless the outer is more specific', async ({ page }) => {
		await expect_values(page, 'z-index', {
			host: 1,
			slotted: 1,
			own: 2,
			innermost: 3,
			specific: 9
		});
	});

	test('a template that a string picks has its own rules and those of the host', async ({
		page
	}) => {
		await expect_values(page, 'order', { dynamic: 4 });
		await page.getByRole('button').click();
		await expect_values(page, 'order', { dynamic: 0 });
		await expect_values(page, 'flex-grow', { dynamic: 3 });
	});

	test('custom properties, :global and keyframes work', async ({ page }) => {
		await expect_values(page, 'order', { themed: 5, raw: 6 });
		await expect_values(page, 'opacity', { themed: 0.25, host: 0.75 });
	});

	test("the host's rules stay out of an isolated template", async ({ page }) => {
		await expect_values(page, 'order', { island: 7 });
		await expect_values(page, 'z-index', { island: 'auto' });
	});
});
