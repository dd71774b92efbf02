import {
	component_name,
	ignore_map,
	runes,
	set_component_name,
	set_runes
} from 'upstream/state.js';
import type { Analysis } from '../../upstream/types.ts';

/** Runs `work` with upstream's global state set to a component, if given, and then restores it. */
export function as_component<T>(analysis: Analysis | null, work: () => T): T {
	const before = { runes, component_name };

	if (analysis) {
		set_runes(analysis.runes);
		set_component_name(analysis.name);
	}

	try {
		return work();
	} finally {
		set_runes(before.runes);
		set_component_name(before.component_name);
	}
}

/** The warnings that `svelte-ignore` comments turn off at a node. */
export function ignored_at(node: object): Set<string> {
	return ignore_map.get(node)?.at(-1) ?? new Set();
}

export function ignore(node: object, ...codes: string[]): void {
	ignore_map.set(node, [new Set([...ignored_at(node), ...codes])]);
}

/** Upstream looks up `svelte-ignore` by a node's identity, so a node that stands in needs it anew. */
export function with_ignores<T extends object>(original: object, replacement: T): T {
	const ignores = ignore_map.get(original);
	if (ignores) ignore_map.set(replacement, ignores);
	return replacement;
}
