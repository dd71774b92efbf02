import type { AST } from 'svelte/compiler';
import { infer_namespace } from 'upstream/phases/3-transform/utils.js';
import type { Child } from '../../../../upstream/types.ts';
import type { Splice, Unit } from '../../../model.ts';
import { group_by_slot, is_blank } from '../../../utils/markup.ts';
import { SMALL } from './budget.ts';
import type { Place } from './place.ts';
import { empty_profile, measure, type Profile } from './profile.ts';

/** What needs the function that a slot's content compiles to in a call. */
function needs_function(node: Child): boolean {
	if (['ConstTag', 'DeclarationTag', 'DebugTag', 'SnippetBlock'].includes(node.type)) return true;
	if ('attributes' in node && node.attributes.some(({ type }) => type === 'LetDirective'))
		return true;

	// In a call, its children become a fragment of their own.
	return node.type === 'SvelteFragment';
}

/** The content of a tag by slot, without slots that are empty. `null` if it cannot be moved. */
export function read_content(
	tag: AST.Component,
	profile: Profile,
	place: Place,
	unit: Unit
): Map<string, Splice> | null {
	const { preserveComments, preserveWhitespace } = unit.options;
	const content = new Map<string, Splice>();

	const is_dropped = (node: Child): boolean =>
		is_blank(node) && !(node.type === 'Comment' ? preserveComments : preserveWhitespace);

	for (const [slot, children] of group_by_slot(tag.fragment.nodes)) {
		const [only] = children;
		const is_wrapped =
			slot !== 'default' && only.type === 'SvelteFragment' && only.attributes.length === 1;
		const nodes = is_wrapped ? only.fragment.nodes : children;

		if (nodes.some(needs_function)) return null;
		if (nodes.every(is_dropped)) continue;

		// Each further outlet takes a copy.
		if ((profile.outlets.get(slot) ?? 0) > 1) {
			const own = empty_profile();
			const can_copy = measure(nodes, own, unit, false) && own.calls.length === 0;
			if (!can_copy || own.size > SMALL) return null;
		}

		content.set(slot, {
			nodes,
			namespace: infer_namespace(place.namespace, tag, nodes),
			props: []
		});
	}

	return profile.needs_children && !content.has('default') ? null : content;
}
