// Expansion puts a template's markup in the place of a tag that names it. The tree stays as it is: the
// tag gets a `splice`, which `clean_nodes` joins to the fragment around it on client and server alike.
import type { AST } from 'svelte/compiler';
import { is_static_element } from 'upstream/phases/3-transform/client/visitors/shared/fragment.js';
import { infer_namespace } from 'upstream/phases/3-transform/utils.js';
import { pop_ignore, push_ignore } from 'upstream/state.js';
import { codes } from 'upstream/warnings.js';
import type { Child, Node, Tag } from '../../../../upstream/types.ts';
import type { Template, Unit } from '../../../model.ts';
import { is_folded, splice_of, template_of } from '../../../utils/markup.ts';
import { is_used_outside } from '../../../utils/scope.ts';
import { choose_templates } from './budget.ts';
import { fold_block } from './fold.ts';
import { instantiate } from './instantiate.ts';
import { child_lists, fits, root_place, type Place } from './place.ts';

export function expand(unit: Unit): void {
	// Merged into one effect, the parts of a fragment would wait for each other's promises.
	if (unit.instance.has_await || unit.markup.has_await) return;

	const profiles = choose_templates(unit);
	if (profiles.size === 0) return;

	const expanded = new Set<Tag>();
	const called = new Set<Tag>();

	// Grows while we go through it.
	const emitted = new Set(
		unit.templates.filter((t) => is_used_outside(t) || t.isolated || t.sites.length === 0)
	);

	// The unit's own markup exists once. The body of an emitted template may be copied as well.
	let in_unit = true;

	function visit_tag(node: AST.Component, target: Template, place: Place): void {
		const origin = node.metadata.origin ?? node;
		const profile = profiles.get(target);
		const is_only_use =
			in_unit && !emitted.has(target) && target.sites.every((site) => site === node);

		node.metadata.splice = profile && instantiate(target, profile, node, place, is_only_use);
		(node.metadata.splice ? expanded : called).add(origin);
		if (!node.metadata.splice && target.unit === unit) emitted.add(target);
	}

	function visit(nodes: Child[], place: Place): void {
		for (const node of nodes) {
			if (template_of(node)) continue;

			if (node.type === 'Component' && node.metadata.target) {
				visit_tag(node, node.metadata.target, place);
			} else if (node.type === 'IfBlock' && node.metadata.constant !== undefined) {
				const splice = fold_block(node, place, unit);
				if (splice && fits(splice, place)) node.metadata.splice = splice;
			}

			const splice = splice_of(node);

			if (splice) {
				if (!splice.is_final) visit(splice.nodes, place);
			} else {
				for (const [children, inner] of child_lists(node, place)) visit(children, inner);
				if (node.type === 'RegularElement' && !place.closed) settle(node);
			}
		}
	}

	const visit_root = (parent: Node, { nodes }: AST.Fragment, above: Node[]): void =>
		visit(nodes, root_place(infer_namespace(unit.options.namespace, parent, nodes), nodes, above));

	// The copies were checked as originals.
	push_ignore(codes);
	visit_root(unit.root.fragment, unit.root.fragment, []);
	in_unit = false;
	for (const { node, path } of emitted) visit_root(node, node.body, path);
	pop_ignore();

	for (const template of unit.templates) {
		template.emitted = emitted.has(template);
		template.expanded = template.sites
			.map((site) => site.metadata.origin ?? site)
			.filter((origin) => expanded.has(origin) && !called.has(origin)).length;
	}
}

function is_static(node: Child): boolean {
	const splice = splice_of(node);
	if (splice) return splice.props.length === 0 && splice.nodes.every(is_static);
	return (
		node.type === 'Text' || node.type === 'Comment' || is_folded(node) || is_static_element(node)
	);
}

/** An element whose content has become static needs no code at all. */
function settle({ name, fragment }: AST.RegularElement): void {
	if (name === 'select' || name === 'optgroup' || name === 'option' || name === 'selectedcontent')
		return;
	fragment.metadata.dynamic &&= !fragment.nodes.every(is_static);
}
