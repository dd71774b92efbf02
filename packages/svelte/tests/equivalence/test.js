import fc from 'fast-check';
import { expect, test } from 'vitest';
import { create_build } from '../runner/build.js';
import { fork, stock } from '../runner/index.js';
import { run_client, run_server } from '../runner/run.js';
import { program } from './arbitraries.js';
import { emit } from './emit.js';

const seed = Number(process.env.SEED ?? 1);
const numRuns = Number(process.env.RUNS ?? 150);

async function observe({ mode, dev, async }, files, svelte, more_options) {
	const options = { dev, runes: mode === 'runes', experimental: { async }, ...more_options };
	const server = create_build(files, svelte, { ...options, generate: 'server' });
	const client = create_build(files, svelte, { ...options, generate: 'client' });

	const rendered = await run_server(server, { async });
	return {
		server: rendered.trace,
		mounted: await run_client(client, { async }),
		hydrated: await run_client(client, { async }, rendered)
	};
}

/** `export let` evaluates a prop even if nothing reads it, and `let:` need not. */
function without_evaluations(traces) {
	return Object.values(traces).map((trace) =>
		trace.filter((line) => !line.startsWith('evaluated'))
	);
}

function with_output(svelte, edit) {
	function compile(source, options) {
		const result = svelte.compiler.compile(source, options);
		for (const output of [result.js, result.css]) if (output) output.code = edit(output.code);
		return result;
	}
	return { ...svelte, compiler: { ...svelte.compiler, compile } };
}

/**
 * Stock Svelte hydrates several empty expressions by taking the next node for their text. Whether
 * that fails later depends on the comments that follow, so this makes it fail at once.
 */
const reference = with_output(stock, (code) =>
	code.replace(
		/^\s*var (text(?:_\d+)?) = .*;$/gm,
		'$& if ($1.nodeType !== 3) throw new Error("Not a text node");'
	)
);

/** A program on which stock Svelte fails proves nothing. */
const discard = () => fc.pre(false);

function templates_behave_as_files(svelte) {
	return fc.asyncProperty(program, async (program) => {
		const source = emit(program, true);
		const files = await observe(program, emit(program, false), reference).catch(discard);
		const comparable = program.mode === 'legacy' ? without_evaluations : (traces) => traces;
		let step = 'templates against files';

		try {
			const called = await observe(program, source, svelte, { expandTemplates: false });
			expect(comparable(called)).toEqual(comparable(files));
			if (program.dev) return;

			step = 'expanded against called';
			const expanded = await observe(program, source, svelte);
			expect(expanded).toEqual(called);
		} catch (error) {
			error.message = `${step}: ${error.message}\n\n${source['main.svelte']}`;
			throw error;
		}
	});
}

test('templates behave as the same components do in files', { timeout: numRuns * 4000 }, () =>
	fc.assert(templates_behave_as_files(fork), { seed, numRuns, maxSkipsPerRun: 1 })
);

test('the programs hold expanded, called, hoisted and capturing templates', () => {
	const templates = fc.sample(program, { seed: 1, numRuns: 50 }).flatMap((program) => {
		const { 'main.svelte': source } = emit(program, true);
		return fork.compiler.compile(source, { runes: program.mode === 'runes' }).metadata.templates;
	});
	const used = templates.filter(({ uses }) => uses > 0);
	const share = (predicate) => used.filter(predicate).length / used.length;

	expect(share(({ expanded }) => expanded > 0)).toBeGreaterThan(0.1);
	expect(share(({ expanded, uses }) => expanded < uses)).toBeGreaterThan(0.1);
	expect(share(({ hoisted }) => hoisted)).toBeGreaterThan(0.1);
	expect(share(({ hoisted }) => !hoisted)).toBeGreaterThan(0.1);
});

const bugs = {
	'a template has no context of its own': (code) =>
		code.replace(/\$\.(push|pop)\(/g, '(() => {})('),
	'templates share a scope class': (code) => code.replace(/svelte-[\w-]+/g, 'svelte-same'),
	'a prop is read only once': (code) =>
		code.replace(/get a\(\) \{\s*return (.*);\s*\}/g, (_, value) => `a: ${value}`)
};

test.for(Object.keys(bugs))('catches a planted bug: %s', async (name) => {
	const broken = with_output(fork, bugs[name]);
	const options = { seed: 1, numRuns: 150, endOnFailure: true };
	const { errorInstance } = await fc.check(templates_behave_as_files(broken), options);
	expect(errorInstance?.message).toContain('templates against files');
});
