import { print } from './program/print.js';
import { observe } from './run/observe.js';

export const ORACLES = ['development', 'unexpanded', 'files', 'in place'];

const aspect_of = (key) => key.slice(key.indexOf(': ') + 2);

/** Whether hydration kept the server's elements. */
const kept = (entries) => entries['hydrated: identity'] === entries['server: identity'];

/** Whether two builds must agree on an entry of their traces. */
function must_agree(key, builds, { legacy, awaited }) {
	const with_files = builds.some((name) => name.startsWith('files'));
	const aspect = aspect_of(key);

	// The host's rules reach into templates, and not into files. Their scope class is an attribute too.
	if (aspect === 'outer styles') return !with_files;
	// In place, an attribute whose value is a literal is written before the others.
	if (aspect === 'attribute order') return !with_files && !builds.includes('in place');
	// A tag waits for its props as a whole, as that of a file does.
	// What the host's script hands to an `await` is not ready in its templates, and is in other files.
	if (aspect === 'waiting') return !builds.includes('in place') && !(with_files && awaited);
	if (aspect !== 'evaluations') return true;
	// A prop of markup in place is a `{@const}`, which the server evaluates even if nothing reads it.
	if (builds.includes('in place')) return false;
	// Development evaluates each `{@const}` at once, and `export let` each prop, read or not.
	return !builds.some((name) => name.includes('development')) && !(with_files && legacy);
}

/**
 * Compares the production build of a program with each `wanted` oracle. The `verdict` is `passed`,
 * `failed`, or `discarded` if stock Svelte shows the same difference without any template.
 */
export async function judge(program, wanted, environment) {
	const sources = print(program);
	const runs = {};
	// A program that has no equal as files, or in place, meets the unexpanded build instead.
	const has_form = (oracle) => !(oracle in sources) || sources[oracle];
	const oracles = [...new Set(wanted.map((oracle) => (has_form(oracle) ? oracle : 'unexpanded')))];
	const run = async (name) => (runs[name] ??= await observe(name, program, sources, environment));

	/** The keys on which two builds differ. */
	function differing_keys(...builds) {
		const [a, b] = builds.map((name) => runs[name].entries);
		return Object.keys({ ...a, ...b }).filter(
			(key) => a[key] !== b[key] && must_agree(key, builds, program)
		);
	}

	async function compare(...builds) {
		for (const name of builds) await run(name);
		return differing_keys(...builds);
	}

	const { templates, entries } = await run('production');
	const result = (verdict, more) => ({ verdict, oracles, sources, templates, entries, ...more });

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
		const differences = differing_keys(subject, oracle).map(aspect_of);
		return result('failed', {
			oracle,
			aspect: aspect_of(key),
			differences,
			details: details.join('\n')
		});
	}

	// Every program is meant to be valid. If no build compiles it, the generator is wrong.
	if (entries['compiled: crash']) {
		await run(oracles[0]);
		return failure(oracles[0], 'compiled: crash');
	}

	/**
	 * Stock Svelte writes a prop at other times than a literal or a `{@const}`, and a template may do as
	 * the file does. No file can read what the host awaits, so there the call stands for it.
	 */
	async function does_as_the_file() {
		if (!sources.files && !program.awaited) return false;

		const timed = ['logs', 'reloads', ...(sources.files ? ['properties'] : [])];
		const aspects = differing_keys('production', 'in place').map(aspect_of);
		if (!aspects.every((aspect) => timed.includes(aspect))) return false;
		return (await compare('production', sources.files ? 'files' : 'unexpanded')).length === 0;
	}

	const stock = ['files', 'in place'].find(has_form);
	let outcome = result('passed');
	for (const oracle of oracles) {
		const [key] = await compare('production', oracle);
		if (!key) continue;

		// Stock Svelte fails to hydrate `<slot />{''}{''}` and renders anew. An expansion need not fail.
		if (key.startsWith('hydrated') && kept(entries) && stock && !kept((await run(stock)).entries)) {
			const others = await compare('production', oracle);
			if (others.every((key) => key.startsWith('hydrated'))) {
				outcome = result('discarded', { reason: 'stock fails to hydrate' });
				continue;
			}
		}
		if (oracle === 'in place' && (await does_as_the_file())) {
			const reason = `a file differs from markup in place (${aspect_of(key)})`;
			outcome = result('discarded', { reason });
			continue;
		}
		if (oracle === 'unexpanded' || oracle === 'in place' || !sources.files)
			return failure(oracle, key);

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
