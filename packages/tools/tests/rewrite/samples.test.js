import { dirname, join } from 'node:path';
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
	'store-await': 'that no subscription outlasts a request, as one after an `await` does in a file',
	'store-hoisted': 'that a template shares the subscription of its host, where a file has its own',
	'store-nested': 'that a template shares the subscription of the one around it',
	'store-server-error': 'that no subscription outlasts a failed request, as one does in a file',
	'tree-dev-trace': 'the file and line that an element came from',
	'style-injected': "that the host's rule is in the page once, where each new file has a copy"
};

/** The samples that `eject` refuses, each with a part of the reason that it gives. */
const REFUSED = {
	'animate-root': 'this cannot stand beside the element there',
	'animate-root-forms': 'this is no plain prop',
	'animate-root-recursive': 'it renders itself',
	'async-host-script': 'which waits for an `await`',
	'bind-this-in-block': 'lasts as long as its block',
	'bind-this-member': 'lasts as long as its block',
	'bind-this-targets': 'lasts as long as its block',
	'closure-bind-group': 'a group cannot span components',
	'closure-bind-group-in-each': 'a group cannot span components',
	'closure-top-level-declaration': 'needs a variable that the markup declares',
	'context-legacy-update-hooks': '`beforeUpdate` would miss the updates',
	'isolated-rune-beside-variable': 'store_rune_conflict',
	'rune-beside-store': 'rune_invalid_name',
	'store-hoisted-bindings': 'a group cannot span components',
	'store-name-of-list': 'tells the store that holds its list',
	'store-shadowing': 'store_rune_conflict',
	'tree-custom-element': "`$host()` works only in the custom element's own file",
	'value-component-api-4': 'cannot become a class for `new`'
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
	['runtime samples', runtime_samples, { extract: 0.9, inline: 0.9 }],
	['samples of rewriting', own_samples, { extract: 1, inline: 1 }]
])('%s', (_, samples, shares) => {
	const movable = samples.filter(({ name }) => !(name in ABOUT_THE_FILE));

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

	test.for(movable.filter(({ name }) => !(name in REFUSED)))(
		'$name passes on stock Svelte once ejected',
		async (sample) => {
			for (const { mode, runes } of projects(sample)) {
				const files = for_runner(ejected(sample.files, { runes }));
				await run(sample, files, stock, mode, [true, false]);
			}
		}
	);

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

test.each(Object.entries(REFUSED))('eject refuses %s: %s', (name, reason) => {
	const sample = runtime_samples.find((each) => each.name === name);
	const eject = () => projects(sample).map(({ runes }) => ejected(sample.files, { runes }));
	expect(eject).toThrow(/^\S+\.svelte:\d+:\d+: ./);
	expect(eject).toThrow(reason);
});

test.each(own_samples)('$name passes as it is written', (sample) =>
	run_sample(sample, { strict: false, variants: ({ dev, async }) => !dev && !async })
);

test.each(Object.keys(ABOUT_THE_FILE))('%s ejects to files that stock Svelte compiles', (name) => {
	const files = ejected(runtime_samples.find((sample) => sample.name === name).files);
	const components = Object.keys(files).filter((path) => path.endsWith('.svelte'));
	expect(components.length).toBeGreaterThan(1);
	for (const filename of components) {
		stock.compiler.compile(files[filename], { filename, experimental: { async: true } });
	}
});
