import { create_loader } from './load.js';
import { create_trace } from './trace.js';

const loaders = new Map();

/** Renders in Node, where there is no DOM. */
export function render(runtime, modules, entry) {
	if (!loaders.has(runtime)) loaders.set(runtime, create_loader(runtime));
	const { load, drop_runtime } = loaders.get(runtime)(modules);
	const trace = create_trace();
	let html;

	try {
		html = load('svelte/server').render(load(`./${entry}`).default).body;
		trace.add_seen('server', load('./probes.js').seen);
	} catch (error) {
		trace.add_errors('server', 'crash', [error]);
		drop_runtime();
	}

	return { html, trace };
}
