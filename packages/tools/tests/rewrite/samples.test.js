import { fileURLToPath } from 'node:url';
import { analyze } from 'svelte/compiler';
import { describe, expect, test } from 'vitest';
import {
	fork,
	read_config,
	read_samples,
	run_sample,
	stock
} from '../../../svelte/tests/runner/index.js';
import { Refusal } from '../../src/rewrite/refusal.ts';
import { ejected, extracted, inlined } from './support.js';

/** These assert what must change with a move. They count as not ejected. */
const ABOUT_THE_FILE = {
	'expand-context-of-content':
		'a context of its own, which stock Svelte gives a file with no script only in dev mode',
	'legacy-prop-that-throws': 'that a prop throws only when it is read, unlike with `export let`',
	'mode-runes-in-legacy-slot':
		'its mode, which in production stock Svelte takes from the parent of a file with no context',
	'tree-dev-trace': 'the file and line that an element came from',
	'style-injected': "that the host's rule is in the page once, where each new file has a copy"
};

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

/** Returns the new files, or nothing after a refusal that names its place. */
function attempt(rewrite) {
	try {
		return rewrite();
	} catch (error) {
		if (!(error instanceof Refusal)) throw error;
		expect(error.message).toMatch(/^\S+\.svelte:\d+:\d+: ./);
	}
}

function run(sample, files, svelte, mode, devs) {
	const variants = (variant, config) =>
		variant.mode === mode &&
		variant.expand &&
		devs.includes(variant.dev) &&
		variant.async === (config.async ?? variant.dev);
	return run_sample({ ...sample, files }, { svelte, variants, strict: false });
}

/**
 * Extracts templates one at a time from the first file that has any, and inlines each again.
 * `apart` and `back` are the files after each step, and are missing after a refusal.
 */
function round_trips(sample, every_template) {
	const { runes } = projects(sample).at(-1);
	const templates_in = (path) => analyze(sample.files[path]).templates;
	const path = ['main.svelte', ...Object.keys(sample.files)].find(
		(each) => each.endsWith('.svelte') && templates_in(each).length > 0
	);
	const templates = path ? templates_in(path) : [];

	return templates.slice(every_template ? 0 : -1).map(({ start }) => {
		const apart = attempt(() => extracted(sample.files, start, { path, runes, as: 'Moved' }));
		const name = apart && analyze(apart[path]).bindings.find(is_import_of_moved)?.name;
		const options = { path, runes, reason_to_keep: () => 'others may import it' };
		return { apart, back: name && attempt(() => inlined(apart, name, options)) };
	});
}

function is_import_of_moved({ kind, declaration }) {
	return kind === 'import' && declaration.source.value === './Moved.svelte';
}

describe.each([
	['runtime samples', runtime_samples, { eject: 0.9, extract: 0.9, inline: 0.9 }],
	['samples of rewriting', own_samples, { eject: 1, extract: 1, inline: 1 }]
])('%s', (_, samples, shares) => {
	const movable = samples.filter(({ name }) => !(name in ABOUT_THE_FILE));

	test(`at least ${shares.eject * 100}% eject`, () => {
		const refused = movable.filter((sample) =>
			projects(sample).some(({ runes }) => !attempt(() => ejected(sample.files, { runes })))
		);
		const names = refused.map(({ name }) => name).join(', ');
		const count = movable.length - refused.length;
		expect(count / samples.length, `Refused: ${names}`).toBeGreaterThanOrEqual(shares.eject);
	});

	// The error for an unknown name lists only the templates that are left.
	const extractable = movable.filter((sample) => !read_config(sample).error);
	const trips = new Map();
	function trips_of(sample) {
		if (!trips.has(sample)) trips.set(sample, round_trips(sample, samples === own_samples));
		return trips.get(sample);
	}

	test.for([
		['extract', 'apart'],
		['inline', 'back']
	])('most templates %s', ([command, step]) => {
		const all = extractable.flatMap((sample) => trips_of(sample).map((trip) => [sample, trip]));
		const refused = all.filter(([, trip]) => !trip[step]).map(([{ name }]) => name);
		expect(1 - refused.length / all.length, `Refused: ${refused}`).toBeGreaterThanOrEqual(
			shares[command]
		);
	});

	test.for(movable)('$name passes on stock Svelte once ejected', async (sample, { skip }) => {
		const results = projects(sample)
			.map(({ mode, runes }) => ({ mode, files: attempt(() => ejected(sample.files, { runes })) }))
			.filter(({ files }) => files);

		skip(results.length === 0, 'eject refuses it');
		for (const { mode, files } of results) await run(sample, files, stock, mode, [true, false]);
	});

	test.for(extractable)(
		'$name passes with one template extracted, and with it inlined again',
		async (sample, { skip }) => {
			const { mode } = projects(sample).at(-1);
			const results = trips_of(sample).flatMap(({ apart, back }) => [apart, back].filter(Boolean));

			skip(results.length === 0, 'extract refuses it');
			for (const files of results) await run(sample, files, fork, mode, [false]);
		}
	);
});

test.each(own_samples)('$name passes as it is written', (sample) =>
	run_sample(sample, { strict: false, variants: ({ dev, async }) => !dev && !async })
);

test.each(Object.keys(ABOUT_THE_FILE))('%s ejects to files that stock Svelte compiles', (name) => {
	const files = ejected(runtime_samples.find((sample) => sample.name === name).files);
	const components = Object.keys(files).filter((path) => path.endsWith('.svelte'));
	expect(components.length).toBeGreaterThan(1);
	for (const filename of components) stock.compiler.compile(files[filename], { filename });
});
