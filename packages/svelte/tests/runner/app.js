import { AsyncLocalStorage } from 'node:async_hooks';
import { posix } from 'node:path';
import { format } from 'node:util';
import { JSDOM, VirtualConsole } from 'jsdom';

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

	const modules = new Map();

	function load(id, importer = '') {
		if (!id.startsWith('.')) {
			if (!runtime.exports[id]) throw new Error(`${importer} cannot import ${id}`);
			return runtime.exports[id]();
		}

		const filename = posix.join(posix.dirname(importer), id);
		if (modules.has(filename)) return modules.get(filename);

		const { imports, script, result } = build.get(filename);
		const scope = Object.assign(Object.create(null), { console });

		evaluate(script)(scope, (exports) => {
			modules.set(filename, exports);
			for (const { source, names } of imports) link(scope, load(source, filename), names, source);
		});

		if (window && result?.css) {
			const style = window.document.createElement('style');
			style.textContent = result.css.code;
			window.document.head.append(style);
		}

		return modules.get(filename);
	}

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

function link(scope, module, names, source) {
	for (const [local, name] of names) {
		if (name !== '*' && !(name in module)) throw new Error(`${source} does not export ${name}`);
		Object.defineProperty(scope, local, { get: () => (name === '*' ? module : module[name]) });
	}
}

/** Lets promises that are already resolved, and the work that they start, run to the end. */
export async function settle(app) {
	for (let i = 0; i < 2; i += 1) {
		await new Promise(setImmediate);
		app.load('svelte').flushSync();
	}
}
