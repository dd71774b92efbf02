// The long run. See "The property test" in ../README.md.
import { mkdirSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { FEATURES } from './program/arbitraries.js';
import { open_browser } from './run/browser.js';
import { open_checkout } from './run/checkout.js';
import {
	all_oracles,
	create_totals,
	describe_failure,
	describe_totals,
	find_weaknesses,
	in_turn,
	minimize,
	try_seed
} from './search.js';

const { values } = parseArgs({
	options: {
		from: { type: 'string', default: '1' },
		count: { type: 'string', default: '20000' },
		seed: { type: 'string' },
		with: { type: 'string', multiple: true, default: [] },
		shrink: { type: 'string', default: '20' },
		'all-oracles': { type: 'boolean', default: false }
	}
});

function integer(name) {
	if (!/^\d+$/.test(values[name])) throw new Error(`--${name} takes a whole number`);
	return Number(values[name]);
}

const unknown = values.with.find((name) => !FEATURES.includes(name));
if (unknown) throw new Error(`${unknown} is no feature. Use one of ${FEATURES.join(', ')}`);

const replay = values.seed !== undefined;
const [from, count] = replay ? [integer('seed'), 1] : [integer('from'), integer('count')];
const max_shrunk = integer('shrink');
const oracles = (seed) =>
	replay || values['all-oracles']
		? [...new Set([...in_turn(seed), ...all_oracles()])]
		: in_turn(seed);

const folder = fileURLToPath(new URL('.tmp/', import.meta.url));
mkdirSync(folder, { recursive: true });

const environment = { checkout: await open_checkout(), browser: await open_browser() };
const totals = create_totals();
let elapsed = 0;

for (let seed = from; seed < from + count; seed += 1) {
	const start = performance.now();
	const result = await try_seed(seed, oracles(seed), environment, totals, values.with);
	elapsed += performance.now() - start;

	if (result.verdict === 'failed') {
		const report = describe_failure(
			totals.failed <= max_shrunk ? await minimize(result, environment) : result
		);
		writeFileSync(`${folder}${seed}.txt`, `${report}\n`);
		console.log(replay ? report : report.split('\n')[0]);
	} else if (replay) {
		console.log(result.sources.templates['Main.svelte']);
	}

	if (totals.programs % 500 === 0 || totals.programs === count) {
		console.log(`${Math.round(elapsed / totals.programs)} ms each: ${describe_totals(totals)}`);
	}
}

await environment.browser.close();
if (totals.failed > 0) console.log(`The failures are in ${folder}`);

// Shares say little about a few programs.
const weaknesses = count >= 100 ? find_weaknesses(totals) : [];
for (const weakness of weaknesses) console.log(weakness);
if (totals.failed > 0 || weaknesses.length > 0) process.exitCode = 1;
