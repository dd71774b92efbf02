// fast-check shrinks a value only along the way it was generated. A failing program gets much
// smaller, in fewer runs, when a node can also give way to its children.
import { print } from './program/print.js';

const OPTIONAL =
	`action apart async attach attributes awaited bind constant declarations defaults directives dynamic effects extra
	fallback head homes identified indexed inspect keyed legacy lifecycle lowercase named otherwise parent pattern provides pure recursive
	ref rest side spread style subscribes tone transition unusual`.split(/\s+/);
const OPTIONAL_IN = { element: 'handler', boundary: 'template' };
const SIMPLEST = { form: ['plain', 'let'], source: ['literal'] };

/** Each value that is one edit simpler, the largest edits first. */
function* simpler(value) {
	if (Array.isArray(value)) {
		for (const [i, item] of value.entries()) {
			yield value.toSpliced(i, 1);
			if (item?.children?.length) yield value.toSpliced(i, 1, ...item.children);
		}
		for (const [i, item] of value.entries()) {
			for (const edited of simpler(item)) yield value.with(i, edited);
		}
	} else if (value && typeof value === 'object') {
		for (const [key, field] of Object.entries(value)) {
			const optional = OPTIONAL.includes(key) || OPTIONAL_IN[value.type] === key;
			if (optional && field !== undefined) yield { ...value, [key]: undefined };
			if (SIMPLEST[key] && !SIMPLEST[key].includes(field))
				yield { ...value, [key]: SIMPLEST[key][value.body ? 1 : 0] };
		}
		for (const [key, field] of Object.entries(value)) {
			for (const edited of simpler(field)) yield { ...value, [key]: edited };
		}
	}
}

function fingerprint(program) {
	const { templates, entry } = print(program);
	return JSON.stringify([templates, entry, program.steps, program.async]);
}

/** The smallest program found for which `fails` still resolves to true. */
export async function shrink(program, fails) {
	const outcomes = new Map([[fingerprint(program), true]]);

	// After an edit that works, the search goes on from the same position, until a whole pass finds none.
	for (let position = 0, progress = false; ;) {
		const candidates = [...simpler(program)];
		for (; position < candidates.length; position += 1) {
			const key = fingerprint(candidates[position]);
			if (!outcomes.has(key)) outcomes.set(key, await fails(candidates[position]));
			if (outcomes.get(key)) break;
		}

		if (position < candidates.length) [program, progress] = [candidates[position], true];
		else if (progress) [position, progress] = [0, false];
		else return program;
	}
}
