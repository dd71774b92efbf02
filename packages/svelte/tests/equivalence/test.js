import { share } from 'harness/long';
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

const SEEDS = Array.from({ length: 500 }, (_, i) => i + 1);

let environment;

beforeAll(async () => {
	environment = { checkout: await open_checkout(), browser: await open_browser() };
});

afterAll(() => environment?.browser.close());

test(
	'production behaves as development, unexpanded templates, files and markup in place do',
	{ timeout: 600_000 },
	async () => {
		const totals = create_totals();

		for (const seed of share(SEEDS, 6)) {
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
		.flatMap(
			(source) => compile(source, { experimental: { async: true } }).metadata.templates ?? []
		)
		.filter(({ uses }) => uses > 0);
	const share = (predicate) => used.filter(predicate).length / used.length;

	expect(share(({ expanded }) => expanded > 0)).toBeGreaterThan(0.1);
	expect(share(({ expanded, uses }) => expanded < uses)).toBeGreaterThan(0.05);
	expect(share(({ hoisted }) => hoisted)).toBeGreaterThan(0.1);
	expect(share(({ hoisted }) => !hoisted)).toBeGreaterThan(0.1);
});
