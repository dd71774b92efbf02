import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';

const beside = (path) => fileURLToPath(new URL(path, import.meta.url));

async function bundle_main() {
	const setup = ({ onResolve }) =>
		onResolve({ filter: /^\.\/app\.js$/ }, () => ({ path: beside('app.js') }));

	const { outputFiles } = await build({
		entryPoints: [beside('main.js')],
		absWorkingDir: beside('.'),
		bundle: true,
		write: false,
		alias: { 'node:assert/strict': beside('assert.js') },
		// The `assert` package reads these.
		define: { process: '{ "env": {} }' },
		plugins: [{ name: 'browser-app', setup }]
	});
	return outputFiles[0].text;
}

/** A page cannot compile a file when it is first imported, so it gets them all. */
function compile_all({ files, get }) {
	const modules = Object.keys(files)
		.filter((filename) => /\.(svelte|js|ts)$/.test(filename))
		.map((filename) => {
			const { imports, source, result } = get(filename);
			const css = result?.css && { code: result.css.code };
			return [filename, { imports, script: source, result: { css } }];
		});
	return Object.fromEntries(modules);
}

/** Makes the `browser` option of `run_sample` from a browser of Playwright or Puppeteer. */
export async function sample_runner(browser) {
	const main = await bundle_main();
	let page, runtimes;

	async function open_page() {
		await page?.close();
		page = await browser.newPage();
		runtimes = new Set();
		await page.setContent('<!doctype html>');
		await page.exposeFunction('click_at', async (x, y) => {
			await page.mouse.click(x, y);
			// A pointer that stays would enter the elements of the next sample.
			await page.mouse.move(790, 590);
		});
		await page.evaluate(main);
	}

	async function run_client(client, variant, rendered) {
		const { svelte, options } = client;

		// A page can define a custom element only once.
		if (!page || options.customElement) await open_page();

		const runtime = `${svelte.root} ${options.dev}`;
		if (!runtimes.has(runtime)) {
			const source = svelte.runtime_source('client', options.dev);
			await page.evaluate((args) => window.add_runtime(...args), [runtime, source]);
			runtimes.add(runtime);
		}

		const json = JSON.stringify({ runtime, modules: compile_all(client), variant, rendered });
		const { trace, error } = await page.evaluate((json) => window.run_client(json), json);
		if (error) throw new Error(error);
		return trace;
	}

	return { run_client };
}
