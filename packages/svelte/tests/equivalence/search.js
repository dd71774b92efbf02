import { judge, ORACLES } from './judge.js';
import { generate, is_movable } from './program/arbitraries.js';
import { pick } from './program/scope.js';
import { shrink } from './shrink.js';

/** One oracle for each seed, in turn. That finds more in an hour than all of them on fewer programs. */
export const in_turn = (seed) => [
	is_movable(seed)
		? 'in place'
		: pick(['development', 'unexpanded', 'files', 'development'], seed % 5)
];
export const all_oracles = () => ORACLES;

export function create_totals() {
	return {
		programs: 0,
		failed: 0,
		discarded: 0,
		reasons: {},
		hydrated: 0,
		oracles: {},
		crashed: 0,
		tags: 0,
		expanded: 0
	};
}

/** Judges the program of a seed, and counts it in `totals`. */
export async function try_seed(seed, oracles, environment, totals, features) {
	const program = generate(seed, features);
	const result = await judge(program, oracles, environment);
	const keys = Object.keys(result.entries);

	totals.programs += 1;
	for (const oracle of result.oracles) totals.oracles[oracle] = (totals.oracles[oracle] ?? 0) + 1;
	if (result.verdict !== 'passed') totals[result.verdict] += 1;
	if (result.reason) totals.reasons[result.reason] = (totals.reasons[result.reason] ?? 0) + 1;
	if (keys.includes('hydrated: dom')) totals.hydrated += 1;
	if (keys.some((key) => key.endsWith('crash'))) totals.crashed += 1;
	for (const { uses, expanded } of result.templates) {
		totals.tags += uses;
		totals.expanded += expanded;
	}

	return { ...result, seed, program };
}

/** The smallest form of a failure that differs from the same oracle in the same way. */
export async function minimize(failure, environment) {
	const retry = (program) => judge(program, [failure.oracle], environment);
	const program = await shrink(
		failure.program,
		async (program) => (await retry(program)).aspect === failure.aspect
	);
	const result = await retry(program);
	return result.verdict === 'failed' ? { ...failure, ...result, program } : failure;
}

export function describe_failure({ seed, program, details, sources, oracle }) {
	const steps = program.steps.map(({ kind, target }) => `${kind} ${target ?? 'all'}`);
	const files = Object.entries(sources[oracle] ?? {});

	return [
		`Seed ${seed}: ${details}`,
		`Entry: ${sources.entry}${program.async && !program.legacy ? ', async' : ''}${program.pure ? ', pureFunctions' : ''}. Steps: ${steps.join(', ') || 'none'}.`,
		...Object.values(sources.templates),
		...files.map(([name, source]) => `<!-- ${oracle}: ${name} -->\n${source}`)
	].join('\n\n');
}

/** The ways in which a search without failures would still prove too little. */
export function find_weaknesses({ programs, discarded, crashed, hydrated, oracles }) {
	return [
		discarded > 0.02 * programs && 'More than 2% of the programs were discarded',
		crashed > 0.1 * programs && 'More than 10% of the programs ended in an error',
		hydrated < 0.8 * programs && 'Fewer than 80% of the programs were hydrated',
		...ORACLES.map(
			(name) =>
				!(oracles[name] >= 0.1 * programs) &&
				`Fewer than 10% of the programs met the oracle ${name}`
		)
	].filter(Boolean);
}

export function describe_totals(totals) {
	const percent = (part, whole) => `${Math.round((100 * part) / (whole || 1))}%`;
	const oracles = Object.entries(totals.oracles).map(([name, count]) => `${count} ${name}`);
	const reasons = Object.entries(totals.reasons).map(
		([reason, count]) => `\n  ${count} discarded: ${reason}`
	);
	return (
		`${totals.programs} programs, ${totals.failed} failed, ${totals.discarded} discarded, ` +
		`${percent(totals.hydrated, totals.programs)} hydrated, ${percent(totals.crashed, totals.programs)} end in an error, ` +
		`${percent(totals.expanded, totals.tags)} of ${totals.tags} tags expanded\n  oracles: ${oracles.join(', ')}${reasons.join('')}`
	);
}
