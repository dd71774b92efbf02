import { fileURLToPath } from 'node:url';
import { parse } from 'svelte/compiler';
import { describe, expect, test } from 'vitest';
import {
	fork,
	read_config,
	read_samples,
	run_sample,
	stock
} from '../../../svelte/tests/runner/index.js';
import { each_node } from '../../src/rewrite/ast.ts';
import { Refusal } from '../../src/rewrite/refusal.ts';
import { ejected, extracted, inlined } from './support.js';

/** These assert what must change with a move. They count as not ejected. */
const ABOUT_THE_FILE = {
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

function templates_of(source) {
	const found = [];
	each_node(parse(source, { modern: true }), (node) => {
		if (node.type === 'InlineTemplate') found.push(node);
	});
	return found;
}

describe.each([
	['runtime samples', runtime_samples, 0.9],
	['samples of rewriting', own_samples, 1]
])('%s', (_, samples, share) => {
	const movable = samples.filter(({ name }) => !(name in ABOUT_THE_FILE));

	test(`at least ${share * 100}% eject`, () => {
		const refused = movable.filter((sample) =>
			projects(sample).some(({ runes }) => !attempt(() => ejected(sample.files, { runes })))
		);
		const names = refused.map(({ name }) => name).join(', ');
		const count = movable.length - refused.length;
		expect(count / samples.length, `Refused: ${names}`).toBeGreaterThanOrEqual(share);
	});

	describe.each(movable)('$name', (sample) => {
		test('ejected, passes on stock Svelte, or is refused', async () => {
			for (const { mode, runes } of projects(sample)) {
				const files = attempt(() => ejected(sample.files, { runes }));
				if (files) await run(sample, files, stock, mode, [true, false]);
			}
		});

		// The error for an unknown name lists only the templates that are left.
		if (read_config(sample).error) return;

		test('passes with one template extracted, and with it inlined again', async () => {
			const { mode, runes } = projects(sample).at(-1);
			const all = templates_of(sample.files['main.svelte']);
			const chosen = samples === own_samples ? all : all.slice(-1);

			for (const { start } of chosen) {
				const apart = attempt(() => extracted(sample.files, start, { runes, as: 'Moved' }));
				if (!apart) continue;
				await run(sample, apart, fork, mode, [false]);

				const [, name] = /import (\S+) from '.\/Moved.svelte'/.exec(apart['main.svelte']) ?? [];
				const options = { runes, reason_to_keep: () => 'others may import it' };
				const back = name && attempt(() => inlined(apart, name, options));
				if (back) await run(sample, back, fork, mode, [false]);
			}
		});
	});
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
