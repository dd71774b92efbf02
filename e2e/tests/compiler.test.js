import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { compile } from 'svelte/compiler';
import { expect, inject, onTestFinished } from 'vitest';
import { test, visit } from '../src/browser.ts';
import { create_app, serve_build } from '../src/fixtures.ts';

const source = readFileSync(new URL('../fixtures/styles/App.svelte', import.meta.url), 'utf8');

async function expect_to_compile(page) {
	for (const generate of ['client', 'server']) {
		const options = { filename: 'App.svelte', generate };
		const { js, css, metadata } = compile(source, options);

		const got = await page.evaluate(
			([source, options]) => {
				const { js, css, metadata } = window.svelte.compile(source, options);
				return [js.code, js.map.toUrl(), css.code, metadata.templates];
			},
			[source, options]
		);
		expect(got).toEqual([js.code, js.map.toUrl(), css.code, metadata.templates]);
		expect(got[3].map(({ name }) => name)).toContain('Panel');
	}

	const error = await page.evaluate(() => {
		try {
			window.svelte.compile('\n<svelte:template></svelte:template>', {});
		} catch ({ code, start }) {
			return { code, line: start.line };
		}
	});
	expect(error).toEqual({ code: 'inline_template_missing_name', line: 2 });
}

test('the ES module, bundled by Vite, compiles in a browser as in Node', async ({ page }) => {
	const server = await serve_build(create_app('compiler'));
	onTestFinished(server.stop);
	await visit(page, server.url);

	await expect_to_compile(page);
});

test("the CommonJS build loads from a script tag, as upstream's does", async ({ page }) => {
	await page.addScriptTag({
		path: join(inject('sandbox'), 'node_modules/svelte/compiler/index.js')
	});

	await expect_to_compile(page);
});
