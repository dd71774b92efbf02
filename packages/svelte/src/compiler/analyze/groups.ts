import type { Analysis, AST } from 'svelte/compiler';
import type { Compiled } from './compiled.ts';

/** The inputs of each group that `2-analyze/groups.ts` shares, as nodes of the tree as written. */
export function find_shared_groups(
	markup: Analysis['markup'],
	compiled: Compiled
): Analysis.GroupInput[][] {
	const inputs = new Map<number, Analysis.GroupInput>();

	for (const element of markup.keys()) {
		if (element.type !== 'RegularElement') continue;
		const directive = element.attributes.find(
			(each): each is AST.BindDirective => each.type === 'BindDirective' && each.name === 'group'
		);
		if (directive) inputs.set(directive.start, { element, directive });
	}
	if (inputs.size === 0) return [];

	const bindings = compiled()?.units[0]?.file.group_bindings ?? [];
	const groups = new Map<string, Analysis.GroupInput[]>();

	for (const { node } of bindings.toSorted((a, b) => a.node.start - b.node.start)) {
		const { has_dynamic_group, binding_group_name } = node.metadata;
		// Only a group that is shared is marked as dynamic or not.
		if (has_dynamic_group === undefined) continue;

		const { name } = binding_group_name!;
		groups.set(name, [...(groups.get(name) ?? []), inputs.get(node.start)!]);
	}
	return [...groups.values()];
}
