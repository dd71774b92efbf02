import { afterAll, beforeAll, expect, test } from 'vitest';
import { generate } from './program/arbitraries.js';
import { print } from './program/print.js';
import { open_browser } from './run/browser.js';
import { open_checkout } from './run/checkout.js';
import {
	create_totals,
	describe_failure,
	describe_totals,
	find_weaknesses,
	in_turn,
	minimize,
	try_seed
} from './search.js';

const PROGRAMS = 200;

let environment;

beforeAll(async () => {
	environment = { checkout: await open_checkout(), browser: await open_browser() };
});

afterAll(() => environment?.browser.close());

test(
	'production behaves as development, unexpanded templates and files do',
	{ timeout: 600_000 },
	async () => {
		const totals = create_totals();

		for (let seed = 1; seed <= PROGRAMS; seed += 1) {
			const result = await try_seed(seed, in_turn(seed), environment, totals);
			if (result.verdict === 'failed')
				expect.fail(describe_failure(await minimize(result, environment)));
		}

		console.log(describe_totals(totals));
		expect(find_weaknesses(totals)).toEqual([]);
	}
);

test('the programs hold expanded, called, hoisted and capturing templates', () => {
	const { compile } = environment.checkout.fork.compiler;
	const used = Array.from(
		{ length: 100 },
		(_, seed) => print(generate(seed)).templates['Main.svelte']
	)
		.flatMap((source) => compile(source, {}).metadata.templates ?? [])
		.filter(({ uses }) => uses > 0);
	const share = (predicate) => used.filter(predicate).length / used.length;

	expect(share(({ expanded }) => expanded > 0)).toBeGreaterThan(0.1);
	expect(share(({ expanded, uses }) => expanded < uses)).toBeGreaterThan(0.05);
	expect(share(({ hoisted }) => hoisted)).toBeGreaterThan(0.1);
	expect(share(({ hoisted }) => !hoisted)).toBeGreaterThan(0.1);
});

/** The environment, with a compiler whose production output is edited. */
function with_bug(edit) {
	const { fork, stock } = environment.checkout;

	function compile(source, options) {
		const result = fork.compiler.compile(source, options);
		if (options.dev || options.filename !== 'Main.svelte') return result;
		for (const output of [result.js, result.css]) if (output) output.code = edit(output.code);
		return result;
	}

	return {
		...environment,
		checkout: { stock, fork: { ...fork, compiler: { ...fork.compiler, compile } } }
	};
}

// Each is `[what must show it, oracle, edit]`.
const bugs = {
	'a prop is read only once': [
		'dom',
		'files',
		(code) => code.replace(/get (\w+)\(\) \{\s*return (.*);\s*\}/g, '$1: $2')
	],
	'styles are lost': ['styles', 'files', (code) => code.replace(/\border: \d+/g, 'order: 0')],
	'a checkbox is not checked': [
		'properties',
		'development',
		(code) => code.replaceAll('$.set_checked(', 'void (')
	],
	'a key block is never recreated': [
		'identity',
		'development',
		(code) => code.replace(/(\$\.key\(\w+, \(\) => )/g, '$1 0 && ')
	],
	'events are not delegated': [
		'logs',
		'development',
		(code) => code.replaceAll('$.delegate(', 'void (')
	],
	'a rest prop is written only once': [
		'dom',
		'development',
		(code) => code.replace('value === previous && value !== void 0', 'previous !== void 0')
	],
	'a call is evaluated twice': [
		'evaluations',
		'files',
		(code) => code.replace(/note\(('#\d+'), /g, 'note(note($1, $1), ')
	],
	'the server throws': ['crash', 'development', (code) => code.replaceAll('$.escape(', 'missing(')]
};

test.for(Object.keys(bugs))('catches a planted bug: %s', async (name) => {
	const [aspect, oracle, edit] = bugs[name];
	const broken = with_bug(edit);
	const { compile } = environment.checkout.fork.compiler;
	let caught;

	for (let seed = 1; seed <= 500 && !caught; seed += 1) {
		// Most programs have no place for the bug, and need not run.
		const source = print(generate(seed)).templates['Main.svelte'];
		const { js, css } = compile(source, { generate: aspect === 'crash' ? 'server' : 'client' });
		if ([js.code, css?.code ?? ''].every((code) => edit(code) === code)) continue;

		const result = await try_seed(seed, [oracle], broken, create_totals());
		if (result.aspect === aspect) caught = result;
	}

	expect(caught?.verdict).toBe('failed');
});

test('a failing program is shrunk', async () => {
	const broken = with_bug(bugs['the server throws'][2]);
	const failure = await try_seed(1, ['development'], broken, create_totals());
	const { program, sources } = await minimize(failure, broken);

	expect(failure.verdict).toBe('failed');
	expect(program.steps.length).toBeLessThan(2);
	expect(sources.templates['Main.svelte'].length).toBeLessThan(
		failure.sources.templates['Main.svelte'].length / 2
	);
});
