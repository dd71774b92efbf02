import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { join, relative, sep } from 'node:path';
import { fileURLToPath } from 'node:url';
import { start_app } from './app.js';
import { create_build } from './build.js';
import { run_client, run_server } from './run.js';
import { fork, stock } from './svelte.js';

export { fork, stock };

export const runtime_samples = fileURLToPath(new URL('../runtime/samples', import.meta.url));

/** The text of every file below `directory`, by relative path. */
export function read_files(directory) {
	const files = readdirSync(directory, { recursive: true, withFileTypes: true })
		.filter((entry) => entry.isFile())
		.map((entry) => join(entry.parentPath, entry.name))
		.map((path) => [relative(directory, path).replaceAll(sep, '/'), readFileSync(path, 'utf8')]);
	return Object.fromEntries(files);
}

/** Each folder in `root` as `{ name, directory, files }`. */
export function read_samples(root = runtime_samples) {
	return readdirSync(root, { withFileTypes: true })
		.filter((entry) => entry.isDirectory())
		.map(({ name }) => {
			const directory = join(root, name);
			return { name, directory, files: read_files(directory) };
		});
}

export function read_config({ files }) {
	const app = start_app(create_build(files, fork, { generate: 'server' }));
	return app.load('./_config.js').default;
}

function list_variants(config, svelte) {
	const builds = [
		{ dev: true, expand: true },
		{ dev: false, expand: true }
	];
	if (svelte === fork) builds.push({ dev: false, expand: false });

	return (config.mode ? [config.mode] : ['runes', 'legacy']).flatMap((mode) =>
		(config.async === undefined ? [false, true] : [config.async]).flatMap((async) =>
			builds.map((build) => ({ mode, async, ...build }))
		)
	);
}

function compile_options(config, variant) {
	return {
		dev: variant.dev,
		// A sample that names its mode shows it in its source, as a user's file does.
		runes: !config.mode && variant.mode === 'runes' ? true : undefined,
		experimental: { async: variant.async },
		...(variant.expand ? {} : { expandTemplates: false }),
		...config.options
	};
}

/** What the compiler said of `main.svelte`: its mode, its warnings and what it expanded. */
function check_compilation(build, config, variant) {
	const { warnings, metadata } = build.get('main.svelte').result;
	const codes = warnings
		.map((warning) => warning.code)
		.filter((code) => !config.deprecated?.includes(code));
	const expected = config.warnings?.[variant.mode] ?? config.warnings;
	assert.deepEqual(
		codes,
		Array.isArray(expected) ? expected : [],
		`Warnings:\n${warnings.join('\n')}`
	);
	assert.equal(metadata.runes, variant.mode === 'runes', 'The sample is in another mode');

	const { templates = [] } = metadata;
	const find = (name) => templates.find((template) => template.name === name);
	for (const [name, hoisted] of Object.entries(config.hoisted ?? {})) {
		assert.equal(find(name).hoisted, hoisted, `${name}: hoisted should be ${hoisted}`);
	}

	const off = variant.dev || !variant.expand || config.options?.hmr;
	const none = templates.map(({ name }) => [name, 0]);
	for (const [name, count] of off ? none : Object.entries(config.expanded ?? {})) {
		const { expanded } = find(name);
		assert.equal(expanded, count, `${name}: ${expanded} uses were expanded, not ${count}`);
	}

	return templates;
}

/** Each code in `deprecated` must be a deprecation that some variant of the sample raises. */
function check_deprecated(files, config) {
	const { deprecated = [] } = config;
	for (const code of deprecated) assert.match(code, /_deprecated/);

	// Svelte warns about an option only once in a process.
	const missing = new Set(deprecated.filter((code) => !code.startsWith('options_')));

	for (const variant of list_variants(config, fork)) {
		if (missing.size === 0) return;

		const options = { ...compile_options(config, variant), filename: 'main.svelte' };
		const result = fork.compiler.compile(files['main.svelte'], { ...options, generate: false });
		for (const { code } of result.warnings) missing.delete(code);
	}
	assert.deepEqual([...missing], [], 'The sample does not use these deprecated forms');
}

async function run_variant(files, svelte, config, variant, { strict, client_runner }) {
	const options = compile_options(config, variant);
	const server = create_build(files, svelte, { ...options, generate: 'server' });
	const client = create_build(files, svelte, { ...options, generate: 'client' });
	let step = 'compiled';

	try {
		if (strict) {
			const [a, b] = [server, client].map((build) => check_compilation(build, config, variant));
			assert.deepEqual(a, b, 'The server and the client took different decisions');
		}

		step = 'mounted';
		const mounted = await client_runner(client, variant);
		if (config.server === false) return { mounted };

		step = 'server-rendered';
		const rendered = await run_server(server, variant);
		if (config.error) return {};

		step = 'hydrated';
		const hydrated = await client_runner(client, variant, rendered);
		return { mounted, rendered: rendered.trace, hydrated };
	} catch (error) {
		const where = `${step} with ${JSON.stringify(variant)}`;
		// A stack starts with a copy of the message, and reporters show either.
		error.message = `${where}: ${error.message}`;
		error.stack = `${where}: ${error.stack}`;
		throw error;
	}
}

/** Runs a sample in each of its variants, and rejects at the first that fails. See the README. */
export async function run_sample(sample, options = {}) {
	const { svelte = fork, strict = svelte === fork, variants = () => true } = options;
	const client_runner = options.browser?.run_client ?? run_client;
	const config = read_config(sample);
	const chosen = list_variants(config, svelte).filter((variant) => variants(variant, config));
	assert.ok(chosen.length > 0, `No variant of ${sample.name} is left to run`);
	if (strict) check_deprecated(sample.files, config);

	const traces = new Map();
	for (const variant of chosen) {
		const trace = await run_variant(sample.files, svelte, config, variant, {
			strict,
			client_runner
		});

		// With and without expansion, a user must see the same, down to the white space.
		const key = [variant.mode, variant.async, variant.dev].join();
		if (traces.has(key)) assert.deepEqual(traces.get(key), trace);
		traces.set(key, trace);
	}
}
