import { createRequire } from 'node:module';
import { launch_chromium } from 'harness/chromium';
import { afterAll, beforeAll, expect, test, vi } from 'vitest';
import { parse_html, serialize } from '../runner/html.js';
import { fork, stock } from '../runner/index.js';
import { bundle } from './bundle.js';
import { pages } from './pages.js';

let browser, files, templates, elements;

async function start(svelte, form) {
	const server = await bundle(svelte, 'server', form);
	const client = await bundle(svelte, 'client', form);
	const require = createRequire(import.meta.url);
	const app = new Function('require', `${server.script}; return app;`)(require);

	const tab = await browser.newPage();
	const problems = [];
	tab.on('console', (message) => problems.push(message.text()));
	tab.on('pageerror', (error) => problems.push(error.message));
	await tab.addScriptTag({ content: client.script });

	return { app, tab, problems, count: client.templates, expanded: client.expanded };
}

/** Runs in the browser: the markup once hydrated, after a click, and once mounted afresh. */
async function use_page({ index, html }) {
	const { svelte, pages } = globalThis.app;
	const seen = [];

	for (const method of ['hydrate', 'mount']) {
		Math.random = () => 0.5;
		const target = document.body.appendChild(document.createElement('div'));
		if (method === 'hydrate') target.innerHTML = html;

		const look = async () => {
			await svelte.tick();
			for (let i = 0; i < 3; i += 1) await new Promise(requestAnimationFrame);
			seen.push(target.innerHTML);
		};
		const component = svelte[method](pages[index], { target });
		await look();
		target.querySelector('button, input')?.click();
		await look();

		await svelte.unmount(component);
		target.remove();
	}
	return seen;
}

async function observe({ app, tab, problems }, index) {
	const html = app.svelte.render(app.pages[index]).body;
	const seen = await tab.evaluate(use_page, { index, html });
	return {
		markup: [html, ...seen].map((each) => serialize(parse_html(each))),
		problems: problems.splice(0)
	};
}

beforeAll(async () => {
	// Some components make up their ids.
	vi.spyOn(Math, 'random').mockReturnValue(0.5);
	browser = await launch_chromium();
	files = await start(stock, 'files');
	templates = await start(fork, 'isolated');
	elements = await start(fork, 'elements');
}, 600_000);

afterAll(() => browser?.close());

test('the pages are made of templates', () => {
	expect(templates.count).toBeGreaterThan(100);
	expect(elements.expanded).toBeGreaterThan(1000);
});

test.for(pages)('$library $folder', async (page) => {
	const index = pages.indexOf(page);
	const expected = await observe(files, index);

	expect(expected.markup[0]).toMatch(/^\s*</);
	expect(await observe(templates, index)).toEqual(expected);
	expect(await observe(elements, index)).toEqual(expected);
});
