import { launch_chromium } from 'harness/chromium';
import { afterAll, beforeAll } from 'vitest';
import { start_app } from '../runner/app.js';
import { create_build } from '../runner/build.js';
import { fork } from '../runner/index.js';

/** Opens a page in Chromium for the tests of one file, and returns a function that gives it. */
export function use_page() {
	let browser, page;

	beforeAll(async () => {
		browser = await launch_chromium();
		page = await browser.newPage();
	}, 60_000);
	afterAll(() => browser?.close());

	return () => page;
}

/** Renders a component on the server. `head` holds its CSS, whether that is external or injected. */
export function render(source, options = {}) {
	const build = create_build({ 'App.svelte': source }, fork, { ...options, generate: 'server' });
	const app = start_app(build);
	const { head, body } = app.load('svelte/server').render(app.load('./App.svelte').default);
	const { css, warnings } = build.get('App.svelte').result;
	app.close();

	return { head: css ? `<style>${css.code}</style>` : head, body, warnings };
}
