// The property test must notice a fault in each aspect that it compares.
import { afterAll, beforeAll, expect, test } from 'vitest';
import { generate } from './program/arbitraries.js';
import { print } from './program/print.js';
import { open_browser } from './run/browser.js';
import { open_checkout } from './run/checkout.js';
import { create_totals, minimize, try_seed } from './search.js';

let environment;

beforeAll(async () => {
	environment = { checkout: await open_checkout(), browser: await open_browser() };
});

afterAll(() => environment?.browser.close());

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

// Each is `[what must show it, oracle, edit, features that give it a place]`.
const bugs = {
	'a prop is read only once': [
		'dom',
		'files',
		// A bound prop is left alone: the server would render again for ever.
		(code) => code.replace(/get (\w+)\(\) \{\s*return (.*);\s*\}(?!,\s*set )/g, '$1: $2')
	],
	'styles are lost': [
		'styles',
		'files',
		(code) => code.replace(/\border: \d+/g, 'order: 0'),
		['styles']
	],
	'a checkbox is not checked': [
		'properties',
		'development',
		(code) => code.replaceAll('$.set_checked(', 'void ('),
		['forms']
	],
	'a key block is never recreated': [
		'identity',
		'development',
		(code) => code.replace(/(\$\.key\(\w+, \(\) => )/g, '$1 0 && '),
		['key']
	],
	'events are not delegated': [
		'logs',
		'development',
		(code) => code.replaceAll('$.delegate(', 'void (')
	],
	'a rest prop is written only once': [
		'dom',
		'development',
		(code) => code.replace('value === previous && value !== void 0', 'previous !== void 0'),
		['library']
	],
	'a call is evaluated twice': [
		'evaluations',
		'files',
		(code) => code.replace(/note\(('#\d+'), /g, 'note(note($1, $1), ')
	],
	'the server throws': ['crash', 'development', (code) => code.replaceAll('$.escape(', 'missing(')],
	'each input is a group of its own': [
		'properties',
		'in place',
		(code) => code.replace(/\$\.bind_group\(\s*\w+,/g, '$.bind_group([],'),
		['groups']
	],
	'the head is left out': [
		'head',
		'files',
		(code) => code.replaceAll('$.head(', 'void ('),
		['head']
	],
	'rows do not animate': [
		'logs',
		'development',
		(code) => code.replaceAll('$.animation(', 'void ('),
		['animations']
	],
	'an effect runs after the update': [
		'logs',
		'development',
		(code) => code.replaceAll('$.user_pre_effect(', '$.user_effect('),
		['effects']
	],
	'an address is written twice': [
		'reloads',
		'development',
		(code) =>
			code.replace(
				/\$\.set_attribute\((\w+), 'src', /g,
				"$$.set_attribute($1, 'src', ($1.src = $1.src, 0) || "
			),
		['sources']
	],
	'nothing is waited for': [
		'waiting',
		'development',
		(code) => code.replaceAll('later(', '((_, value) => value)('),
		['async']
	]
};

test.for(Object.keys(bugs))('catches a planted bug: %s', { timeout: 300_000 }, async (name) => {
	const [aspect, oracle, edit, features] = bugs[name];
	const broken = with_bug(edit);
	const { compile } = environment.checkout.fork.compiler;
	let caught;

	for (let seed = 1; seed <= 500 && !caught; seed += 1) {
		// Most programs have no place for the bug, and need not run.
		const program = generate(seed, features);
		const { js, css } = compile(print(program).templates['Main.svelte'], {
			generate: aspect === 'crash' ? 'server' : 'client',
			experimental: { async: program.async }
		});
		if ([js.code, css?.code ?? ''].every((code) => edit(code) === code)) continue;

		const result = await try_seed(seed, [oracle], broken, create_totals(), features);
		if (result.oracle === oracle && result.differences.includes(aspect)) caught = result;
	}

	expect(caught?.verdict).toBe('failed');
});

test('a failing program is shrunk', async () => {
	const broken = with_bug(bugs['the server throws'][2]);
	const failure = await try_seed(2, ['development'], broken, create_totals());
	const { program, sources } = await minimize(failure, broken);

	expect(failure.verdict).toBe('failed');
	expect(program.steps.length).toBeLessThan(2);
	expect(sources.templates['Main.svelte'].length).toBeLessThan(
		failure.sources.templates['Main.svelte'].length / 2
	);
});
