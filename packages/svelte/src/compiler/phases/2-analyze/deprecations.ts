// Svelte deprecates slots, but templates are built on them. So the forms that declare or fill a
// template's slots raise no warning. Everything else warns as it does in a file.
import type { AST } from 'svelte/compiler';
import { is_component_node } from 'upstream/phases/nodes.js';
import { determine_slot } from 'upstream/utils/slot.js';
import type { Node, Tag } from '../../../upstream/types.ts';
import type { Unit } from '../../model.ts';
import { user_at } from '../../utils/scope.ts';
import { ignore } from '../../utils/state.ts';

function names_template(node: Node | undefined): boolean {
	if (!node || !is_component_node(node)) return false;

	const { callee, may_name_template, unit } = node.metadata;
	return node.type === 'SvelteSelf' ? !!unit.template : !!(callee ?? may_name_template);
}

/** `<Card><h1 slot="title">…</h1></Card>`. Upstream checks the attribute before it visits it. */
export function allow_slot_attributes(tag: Tag): void {
	if (!names_template(tag)) return;

	for (const child of tag.fragment.nodes) {
		for (const attribute of 'attributes' in child ? child.attributes : []) {
			if (attribute.type === 'Attribute' && attribute.name === 'slot') {
				ignore(attribute, 'slot_attribute_deprecated');
			}
		}
	}
}

/** `<List let:item>`, or `<List><li slot="row" let:item>…</li></List>`. */
export function allow_let_directive(node: AST.LetDirective, path: Node[]): void {
	const parent = path.at(-1)!;

	// A tag that fills a named slot gets the values from the tag around it.
	const provider = is_component_node(parent) && !determine_slot(parent) ? parent : path.at(-3);
	if (names_template(provider)) ignore(node, 'let_directive_deprecated');
}

export function allow_fragment(node: AST.SvelteFragment, path: Node[]): void {
	if (names_template(path.at(-2))) ignore(node, 'svelte_fragment_deprecated');
}

/** Upstream reports every `$$slots` of a unit after its walk over the markup. */
export function allow_slots_variable(unit: Unit): void {
	for (const { node, path } of unit.module.scope.references.get('$$slots') ?? []) {
		if (user_at(path, unit)) ignore(node, 'slots_deprecated');
	}
}
