// Expansion copies code, so it has a budget.
import { get_rune } from 'upstream/phases/scope.js';
import { determine_slot } from 'upstream/utils/slot.js';
import type { Node } from '../../../upstream/types.ts';
import type { Obstacle, Profile, Template, Unit } from '../../model.ts';
import { every_child } from '../../utils/copy.ts';
import { is_blank, template_of } from '../../utils/markup.ts';
import {
	CONTEXT_MARKUP,
	CONTEXT_RUNES,
	holds_code,
	PLAIN_MARKUP,
	PLAIN_RUNES
} from '../2-analyze/syntax.ts';

/** Markup of this many AST nodes is about as large as the code of a call. */
export const SMALL = 40;
const LARGEST = 1000;
/** What the copies of a template that is not small may add to the file. */
const GROWTH = 300;
/** How deep expansions nest, through bodies and through content. */
export const DEEPEST = 16;

export interface Measure {
	/** Its AST nodes, with those of the expansions in it. */
	size: number;
	/** How deep the expansions in it nest. */
	depth: number;
	/** The templates that are expanded in it. */
	inner: Set<Profile>;
	/** How often each `<slot>` and `{@render}` in it is compiled. */
	copies: Map<Node, number>;
}

/** An obstacle if the markup holds a definition, or syntax that we do not know to work in an expansion. */
export function measure(nodes: Node[], unit: Unit): Measure | Obstacle {
	const total: Measure = { size: 0, depth: 0, inner: new Set(), copies: new Map() };
	let obstacle: Obstacle | undefined;

	function refuse(reason: Obstacle['reason'], cause: Node): false {
		obstacle = { reason, cause };
		return false;
	}

	function visit_markup(node: Node, copies: number, depth: number): boolean {
		if (is_blank(node)) return true;
		if (template_of(node)) return refuse('nested_definition', template_of(node)!.definition);
		if (!PLAIN_MARKUP.has(node.type) && !CONTEXT_MARKUP.has(node.type)) {
			return refuse('unknown_syntax', node);
		}

		if (node.type !== 'Fragment') total.size += copies;
		if (node.type === 'SlotElement' || node.type === 'RenderTag') total.copies.set(node, copies);

		if (node.type === 'Component' && node.metadata.expansion) {
			const { profile, slots } = node.metadata.expansion;
			const inside = depth + profile.depth + 1;

			total.size += profile.size * copies;
			total.depth = Math.max(total.depth, inside);
			total.inner.add(profile);

			return (
				node.attributes.every((attribute) => visit_markup(attribute, copies, depth)) &&
				node.fragment.nodes.every((child) => {
					const slot = determine_slot(child) ?? 'default';
					const outlets = slots.has(slot) ? profile.slots.get(slot)! : 1;
					return visit_markup(child, copies * outlets, inside);
				})
			);
		}

		return every_child(node, (child, key) =>
			holds_code(node, key) ? visit_code(child, copies) : visit_markup(child, copies, depth)
		);
	}

	function visit_code(node: Node, copies: number): boolean {
		const rune = get_rune(node, unit.instance.scope);
		if (rune && !PLAIN_RUNES.has(rune) && !CONTEXT_RUNES.has(rune)) {
			return refuse('unknown_syntax', node);
		}

		total.size += copies;
		return every_child(node, (child) => visit_code(child, copies));
	}

	return nodes.every((node) => visit_markup(node, 1, 0)) ? total : obstacle!;
}

export function check_budget(template: Template, { size, depth }: Measure): Obstacle | null {
	const { sites, escapes, definition } = template;
	if (depth >= DEEPEST) return { reason: 'too_deep', cause: definition };

	const extra_copies = sites.length - (escapes ? 0 : 1);
	const is_affordable = size <= SMALL || (size <= LARGEST && size * extra_copies <= GROWTH);
	return is_affordable ? null : { reason: 'too_large', cause: definition };
}
