import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { share } from 'harness/long';
import { analyze } from 'svelte/compiler';
import { expect, test } from 'vitest';
import {
	fork,
	read_config,
	read_samples,
	run_sample,
	stock
} from '../../../svelte/tests/runner/index.js';
import { TAG } from '../../src/rewrite/eject.ts';
import * as exceptions from './exceptions.js';
import { ejected, extracted, inlined } from './support.js';

const { NOT_EJECTED, NOT_EXTRACTED, NOT_INLINED, DIFFERENT_ONCE_MOVED } = exceptions;

const runtime_samples = read_samples();
const own_samples = read_samples(fileURLToPath(new URL('samples', import.meta.url)));

/** Each mode of a sample, with the `runes` option that its project would have. */
function projects(sample) {
	const { mode, options } = read_config(sample);
	const modes = mode ? [mode] : ['runes', 'legacy'];
	return modes.map((each) => ({
		mode: each,
		runes: options?.runes ?? (!mode && each === 'runes' ? true : undefined)
	}));
}

/** Expects a refusal that names its file and gives `reason`. */
function expect_refusal(rewrite, reason) {
	expect(rewrite).toThrow(expect.objectContaining({ name: 'Refusal' }));
	expect(rewrite).toThrow(/^\S+\.svelte(:\d+:\d+)?: ./);
	expect(rewrite).toThrow(reason);
}

/** Unlike Vite, the runner knows no `export *`, and does not find `a.svelte.ts` as `a.svelte.js`. */
function for_runner(files) {
	const modules = Object.entries(files)
		.filter(([path, text]) => !path.endsWith('.svelte') && text.includes('createAction('))
		.map(([path, text]) => [
			path.replace(/ts$/, 'js'),
			text.replace(/export \* from '(.+)'/, (_, body) => {
				const { bindings, module } = analyze(files[join(dirname(path), body)]);
				const exports = bindings.filter(({ scope, exported }) => exported && scope === module);
				return `export { ${exports.map(({ exported }) => exported)} } from '${body}'`;
			})
		]);
	return { ...files, ...Object.fromEntries(modules) };
}

function run(sample, files, svelte, mode, devs) {
	const variants = (variant, config) =>
		variant.mode === mode &&
		variant.expand &&
		devs.includes(variant.dev) &&
		variant.async === (config.async ?? variant.dev);
	return run_sample({ ...sample, files }, { svelte, variants, strict: false });
}

/** Where the templates start in the first file that has any. */
function find_templates({ files }) {
	const starts_in = (path) => analyze(files[path]).templates.map(({ start }) => start);
	const path = ['main.svelte', ...Object.keys(files)].find(
		(each) => each.endsWith('.svelte') && starts_in(each).length > 0
	);
	return { path, starts: path ? starts_in(path) : [] };
}

function is_import_of_moved({ kind, declaration }) {
	return kind === 'import' && declaration.source.value === './Moved.svelte';
}

/** `files` with the assertions that hold for the sample `name` after `command`. */
function after(command, name, files) {
	let config = files['_config.js'];
	for (const [old, now] of Object.entries(DIFFERENT_ONCE_MOVED[name]?.[command] ?? {})) {
		expect(config).toContain(old);
		config = config.replace(old, now);
	}
	return { ...files, '_config.js': config };
}

async function eject_and_run(sample) {
	for (const { mode, runes } of projects(sample)) {
		const files = for_runner(ejected(sample.files, { runes }));
		await run(sample, after('eject', sample.name, files), stock, mode, [true, false]);
	}
}

/** Extracts the template at `start`, and inlines it again. The sample must pass after each step. */
async function round_trip(sample, path, start) {
	const { mode, runes } = projects(sample).at(-1);
	const extract = () => extracted(sample.files, start, { path, runes, as: 'Moved' });
	if (sample.name in NOT_EXTRACTED) return expect_refusal(extract, NOT_EXTRACTED[sample.name]);

	const apart = extract();
	await run(sample, after('extract', sample.name, apart), fork, mode, [false]);

	const name = analyze(apart[path]).bindings.find(is_import_of_moved)?.name ?? 'Moved';
	const inline = () => inlined(apart, name, { path, runes, reason_to_keep: () => 'it is in use' });
	if (sample.name in NOT_INLINED) return expect_refusal(inline, NOT_INLINED[sample.name]);
	await run(sample, after('inline', sample.name, inline()), fork, mode, [false]);
}

const samples = [...runtime_samples, ...own_samples];

test.for(share(samples, 6))('$name passes on stock Svelte once ejected', async (sample) => {
	const { name, files } = sample;
	if (name in NOT_EJECTED) {
		const eject = () => projects(sample).map(({ runes }) => ejected(files, { runes }));
		expect_refusal(eject, NOT_EJECTED[name]);
	} else {
		await eject_and_run(sample);
	}
});

const with_templates = samples.filter(({ files }) =>
	Object.values(files).some((text) => text.includes(TAG))
);

test.for(share(with_templates, 6))(
	'$name passes with one template extracted, and with it inlined again',
	async (sample) => {
		const { path, starts } = find_templates(sample);
		expect(starts).not.toEqual([]);
		for (const start of starts.slice(own_samples.includes(sample) ? 0 : -1)) {
			await round_trip(sample, path, start);
		}
	}
);

test.each(share(own_samples, 6))('$name passes as it is written', (sample) =>
	run_sample(sample, { strict: false, variants: ({ dev, async }) => !dev && !async })
);

test('each exception names a sample', () => {
	const names = Object.values(exceptions).flatMap(Object.keys);
	expect(names.filter((name) => !runtime_samples.some((each) => each.name === name))).toEqual([]);
});
