// The script of the page in which every program is mounted and hydrated.
import { create_loader } from '../load.js';
import { create_trace } from '../trace.js';
import { print_children, watch } from './snapshot.js';
import { list_actions } from './user.js';

const loaders = new Map();
const sheet = new CSSStyleSheet();
document.adoptedStyleSheets = [sheet];

let on_error;
let on_rejection;
addEventListener('error', (event) => (event.preventDefault(), on_error(event.error)));
addEventListener(
	'unhandledrejection',
	(event) => (event.preventDefault(), on_rejection(event.reason))
);
addEventListener('submit', (event) => event.preventDefault());

/** Unhandled rejections are announced in order, so ours comes after all that the program caused. */
function collect_rejections() {
	return new Promise((resolve) => {
		const reasons = [];
		on_rejection = (reason) => (reason === reasons ? resolve(reasons) : reasons.push(reason));
		Promise.reject(reasons);
	});
}

/** Waits for microtasks only. No timer or event of the browser gets in, so that a run is repeatable. */
async function flush(svelte, microtasks) {
	for (let round = 0; round < 3; round += 1) {
		svelte.flushSync();
		for (let i = 0; i < microtasks; i += 1) await undefined;
	}
}

/**
 * Applies updates, and resolves what the program awaits, label by label. Returns what the page showed
 * while it waited. An error of an update is thrown, also if Svelte ran that update in a microtask.
 */
async function settle(svelte, { waiting, report }, target) {
	const shown = [];
	const errors = [];
	on_error = (error) => errors.push(error);

	try {
		await flush(svelte, 4);
		while (waiting.length > 0 && errors.length === 0) {
			await flush(svelte, 20);
			const page = print_children(target);
			if (page !== shown.at(-1)) shown.push(page);

			const [first] = waiting.map(({ label }) => label).sort();
			for (const each of waiting.splice(0)) {
				if (each.label === first) each.resolve();
				else waiting.push(each);
			}
			await flush(svelte, 20);
		}
	} finally {
		on_error = report;
	}

	if (errors.length > 0) throw errors[0];
	return shown;
}

const list_tags = (html) =>
	html
		.replace(/<!--.*?-->|="[^"]*"/gs, '')
		.match(/<\/?[\w-]+/g)
		?.join('') ?? '';

function create_target({ steps }, html = '', head = '') {
	const target = document.createElement(
		steps.some(({ kind }) => kind === 'reset') ? 'form' : 'main'
	);
	document.head.innerHTML = head;
	// In development the server warns of invalid HTML with a script.
	for (const script of document.head.querySelectorAll('script')) script.remove();
	target.innerHTML = html;
	document.body.replaceChildren(target);
	return target;
}

async function play(phase, target, { runtime, modules, entry, steps }, trace) {
	const { load, drop_runtime } = loaders.get(runtime)(modules);
	const svelte = load('svelte');
	const probes = load('./probes.js');
	const { seen, report } = probes;
	const snapshot = watch(target, sheet);
	const known_errors = trace.messages.length;
	let moment = phase;
	let app;
	on_error = report;
	// The counter of `$props.id()`.
	(globalThis.__svelte ??= {}).uid = 1;

	async function perform(name, actions) {
		moment = name;
		const shown = [];
		for (const action of actions) {
			action();
			shown.push(...(await settle(svelte, probes, target)));
		}
		trace.add(moment, { ...snapshot(), waiting: shown.join(' | ') });
		trace.add_seen(moment, seen);
	}

	function start() {
		const start = phase === 'mounted' ? svelte.mount : svelte.hydrate;
		app = start(load(`./${entry}`).default, { target });
	}

	try {
		// Numbers the server's elements, so that hydration shows if it replaces one.
		snapshot();
		await perform(phase, [start]);
		for (const [i, step] of steps.entries()) {
			await perform(`${phase}, step ${i}`, list_actions(step, i, target));
		}
		await perform(`${phase}, removed`, [() => svelte.unmount(app)]);
	} catch (error) {
		// What an update that threw has left behind depends on the order of its effects.
		trace.add_errors(moment, 'crash', [error]);
		await Promise.resolve()
			.then(() => app && svelte.unmount(app))
			.catch(() => {});
	}

	target.remove();
	for (const listener of listeners.splice(0)) removeEventListener(...listener);
	trace.add_errors(phase, 'rejections', await collect_rejections());
	if (trace.messages.length > known_errors) drop_runtime();
}

// An app that failed to mount would go on listening for the steps of later programs.
const listeners = [];
const add_listener = window.addEventListener;
window.addEventListener = (...listener) => {
	if (listener[0] === 'step') listeners.push(listener);
	add_listener(...listener);
};

window.add_runtime = (name, source) => loaders.set(name, create_loader(source));

window.run = async (build) => {
	const trace = create_trace();
	sheet.replaceSync(build.css);
	await play('mounted', create_target(build), build, trace);

	if (build.html !== undefined) {
		const target = create_target(build, build.html, build.head);
		const tags = list_tags(build.html);
		trace.add('server', { tags, ...watch(target, sheet)() });
		// Svelte cannot hydrate markup that the parser has repaired.
		if (tags === list_tags(target.innerHTML)) await play('hydrated', target, build, trace);
	}

	return JSON.stringify(trace);
};
