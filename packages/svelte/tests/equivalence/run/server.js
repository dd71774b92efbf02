import { createRequire } from 'node:module';
import { create_loader } from './load.js';
import { create_trace } from './trace.js';

const loaders = new Map();

/** Renders in Node, where there is no DOM. */
export async function render(runtime, modules, entry, is_async) {
	if (!loaders.has(runtime))
		loaders.set(runtime, create_loader(runtime, createRequire(import.meta.url)));
	const { load, drop_runtime } = loaders.get(runtime)(modules);
	const trace = create_trace();
	let html, head;

	try {
		const output = load('svelte/server').render(load(`./${entry}`).default);
		({ body: html, head } = is_async ? await output : output);
		trace.add_seen('server', load('./probes.js').seen);
	} catch (error) {
		trace.add_errors('server', 'crash', [error]);
		drop_runtime();
	}

	return { html, head, trace };
}
