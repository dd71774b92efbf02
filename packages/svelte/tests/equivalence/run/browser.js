import { fileURLToPath } from 'node:url';
import { buildSync } from 'esbuild';
import { launch_chromium } from 'harness/chromium';

const TIMEOUT = 30_000;

/** A page is replaced after this many runs, because it keeps some of each. */
const RUNS_PER_PAGE = 2000;

/** Opens Chromium. `run` mounts and hydrates a build there, and resolves to its trace. */
export async function open_browser() {
	const browser = await launch_chromium();
	const [script] = buildSync({
		entryPoints: [fileURLToPath(new URL('page/index.js', import.meta.url))],
		bundle: true,
		write: false
	}).outputFiles;
	let tab;

	async function open_tab() {
		await tab?.page.close();
		const page = await browser.newPage();
		await page.setContent('<!doctype html><body></body>');
		await page.addScriptTag({ content: script.text });
		tab = { page, session: await page.context().newCDPSession(page), runtimes: new Map(), runs: 0 };
	}

	// Playwright's own `evaluate` takes longer than most programs do.
	async function call(name, ...values) {
		const expression = `${name}(...JSON.parse(${JSON.stringify(JSON.stringify(values))}))`;
		const { result, exceptionDetails } = await tab.session.send('Runtime.evaluate', {
			expression,
			awaitPromise: true
		});
		if (exceptionDetails) throw new Error(`The page failed: ${result.description}`);
		return result.value;
	}

	async function run({ runtime, ...build }) {
		if (!tab || tab.runs++ >= RUNS_PER_PAGE) await open_tab();
		if (!tab.runtimes.has(runtime)) {
			tab.runtimes.set(runtime, tab.runtimes.size);
			await call('add_runtime', tab.runtimes.get(runtime), runtime);
		}

		let timer;
		const stalled = new Promise((resolve) => (timer = setTimeout(resolve, TIMEOUT)));
		const running = call('run', { ...build, runtime: tab.runtimes.get(runtime) });
		const trace = await Promise.race([running, stalled]).finally(() => clearTimeout(timer));
		if (trace) return JSON.parse(trace);

		await open_tab();
		return { entries: { 'mounted: crash': 'stalled' }, messages: [] };
	}

	return { run, close: () => browser.close() };
}
