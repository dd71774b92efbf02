// Takes the place of `../app.js` in a real browser.
import { create_loader } from '../loader.js';

/** Each runtime is a function that makes a fresh copy of Svelte, by the key that a build names. */
export const runtimes = new Map();

const evaluate = (source) => (0, eval)(source);

export function start_app(build) {
	const logs = [];
	const problems = [];
	const text = (args) => args.map((each) => each?.stack ?? String(each)).join(' ');
	const report = (...args) => problems.push(text(args));
	const console = { log: (...args) => logs.push(text(args)), warn: report, error: report };

	delete window.__svelte;
	document.head.replaceChildren();
	document.body.replaceChildren();
	window.onerror = (message) => report(message);
	window.onunhandledrejection = ({ reason }) => report(reason);

	const runtime = {};
	runtimes.get(build.runtime)(runtime, undefined, console);

	return {
		window,
		logs,
		problems,
		load: create_loader({ build, runtime: runtime.exports, evaluate, console, window }),
		real_click(element) {
			const { x, y, width, height } = element.getBoundingClientRect();
			return window.click_at(x + width / 2, y + height / 2);
		},
		close() {}
	};
}

/** Unlike a timer, a message is not delayed. */
function next_task() {
	const { port1, port2 } = new MessageChannel();
	return new Promise((resolve) => {
		port1.onmessage = resolve;
		port2.postMessage(null);
	});
}

export async function settle(app) {
	for (let i = 0; i < 2; i += 1) {
		await next_task();
		app.load('svelte').flushSync();
	}
}

export function collect_garbage() {
	throw new Error('Only a run in jsdom can collect garbage');
}

export function get_document() {
	return document;
}
