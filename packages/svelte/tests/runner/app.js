// All that a run needs of Node and jsdom. `browser/app.js` has the same exports, for a real browser.
import { AsyncLocalStorage } from 'node:async_hooks';
import { format } from 'node:util';
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { JSDOM, VirtualConsole } from 'jsdom';
import { create_loader } from './loader.js';

const pages = new Map();

/** A window costs more than a run, so runs share one unless they define custom elements. */
function get_page({ dev, customElement }) {
	if (!customElement && pages.has(dev)) return pages.get(dev);

	const page = { report: undefined };
	const virtualConsole = new VirtualConsole();
	virtualConsole.on('jsdomError', (error) => page.report(error.cause ?? error));
	page.dom = new JSDOM('<!doctype html>', {
		runScripts: 'outside-only',
		pretendToBeVisual: true,
		virtualConsole
	});

	if (!customElement) pages.set(dev, page);
	return page;
}

/**
 * Starts a build on a runtime of its own, so that no flag, delegated event or module state is left
 * over from another. Client code runs in a jsdom window and server code where there is no DOM.
 */
export function start_app(build) {
	const { generate, dev = false, customElement } = build.options;
	const page = generate === 'client' ? get_page({ dev, customElement }) : undefined;
	const window = page?.dom.window;
	const evaluate = (script) =>
		page ? script.runInContext(page.dom.getInternalVMContext()) : script.runInThisContext();

	const logs = [];
	const problems = [];
	const report = (...args) => problems.push(format(...args));
	const console = { log: (...args) => logs.push(format(...args)), warn: report, error: report };

	if (page) {
		page.report = report;
		delete window.__svelte;
		window.document.head.replaceChildren();
		window.document.body.replaceChildren();
	}

	// Every storage that is left enabled slows down each later promise of the process.
	const storages = [];
	const async_hooks = {
		AsyncLocalStorage: class extends AsyncLocalStorage {
			constructor() {
				super();
				storages.push(this);
			}
		}
	};

	const runtime = {};
	evaluate(build.svelte.runtime(generate, dev))(runtime, () => async_hooks, console);

	const load = create_loader({ build, runtime: runtime.exports, evaluate, console, window });

	return {
		window,
		logs,
		problems,
		load,
		close() {
			for (const storage of storages) storage.disable();
			if (customElement) window?.close();
		}
	};
}

/** Lets promises that are already resolved, and the work that they start, run to the end. */
export async function settle(app) {
	for (let i = 0; i < 2; i += 1) {
		await new Promise(setImmediate);
		app.load('svelte').flushSync();
	}
}

export async function collect_garbage() {
	// A weak reference keeps its target until the current task ends.
	await new Promise(setImmediate);
	setFlagsFromString('--expose-gc');
	runInNewContext('gc')();
}

let parser;

/** A document for parsing HTML. */
export function get_document() {
	return (parser ??= new JSDOM().window.document);
}
