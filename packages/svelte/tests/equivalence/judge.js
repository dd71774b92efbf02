import { print } from './program/print.js';
import { observe } from './run/observe.js';

export const ORACLES = ['development', 'unexpanded', 'files'];

const aspect_of = (key) => key.slice(key.indexOf(': ') + 2);

/** Whether hydration kept the server's elements. */
const kept = (entries) => entries['hydrated: identity'] === entries['server: identity'];

/** Whether two builds must agree on an entry of their traces. */
function must_agree(key, builds, { legacy }) {
	const with_files = builds.some((name) => name.startsWith('files'));
	const aspect = aspect_of(key);

	// The host's rules reach into templates, and not into files. Their scope class is an attribute too.
	if (aspect === 'outer styles' || aspect === 'attribute order') return !with_files;
	if (aspect !== 'evaluations') return true;
	// Development evaluates each `{@const}` at once, and `export let` each prop, read or not.
	return !builds.some((name) => name.includes('development')) && !(with_files && legacy);
}

/**
 * Compares the production build of a program with each of the `oracles`. The `verdict` is `passed`,
 * `failed`, or `discarded` if stock Svelte shows the same difference without any template.
 */
export async function judge(program, oracles, environment) {
	const sources = print(program);
	const runs = {};
	const run = async (name) => (runs[name] ??= await observe(name, program, sources, environment));

	/** The keys on which two builds differ. */
	async function compare(...builds) {
		const [a, b] = [(await run(builds[0])).entries, (await run(builds[1])).entries];
		return Object.keys({ ...a, ...b }).filter(
			(key) => a[key] !== b[key] && must_agree(key, builds, program)
		);
	}

	const { templates, entries } = await run('production');
	const result = (verdict, more) => ({ verdict, sources, templates, entries, ...more });

	function failure(oracle, key, subject = 'production') {
		const show = (name) => [
			`${name}: ${runs[name].entries[key] ?? '(nothing)'}`,
			...runs[name].messages.slice(0, 2).map((message) => `  ${message}`)
		];
		const details = [
			`${subject} and ${oracle} differ in "${key}"`,
			...show(subject),
			...show(oracle)
		];
		return result('failed', { oracle, aspect: aspect_of(key), details: details.join('\n') });
	}

	// Every program is meant to be valid. If no build compiles it, the generator is wrong.
	if (entries['compiled: crash']) {
		await run(oracles[0]);
		return failure(oracles[0], 'compiled: crash');
	}

	let outcome = result('passed');
	for (const oracle of oracles) {
		const [key] = await compare('production', oracle);
		if (!key) continue;

		// Stock Svelte fails to hydrate `<slot />{''}{''}` and renders anew. An expansion need not fail.
		if (key.startsWith('hydrated') && kept(entries) && !kept((await run('files')).entries)) {
			const others = await compare('production', oracle);
			if (others.every((key) => key.startsWith('hydrated'))) {
				outcome = result('discarded', { reason: 'stock fails to hydrate' });
				continue;
			}
		}
		if (oracle === 'unexpanded') return failure(oracle, key);

		const in_stock = await compare('files', 'files in development');
		if (in_stock.length === 0) return failure(oracle, key);

		// Stock Svelte's own builds disagree. Ours may then follow either, and do nothing else.
		const [in_development] = await compare('development', 'files in development');
		if (in_development)
			return { ...failure('files in development', in_development, 'development'), oracle };

		const from_files = await compare('production', 'files');
		const from_development = await compare('production', 'development');
		const own = from_files.find((key) => from_development.includes(key));
		if (own) return failure(oracle, own);
		if (from_development.length > 0)
			outcome = result('discarded', {
				reason: `stock differs in development (${aspect_of(in_stock[0])})`
			});
	}
	return outcome;
}
