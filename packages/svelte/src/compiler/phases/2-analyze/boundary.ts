// Upstream compiles a boundary's `failed` and `pending` snippets apart from its content, although the
// templates that they render may use what that content declares.
import type { AST } from 'svelte/compiler';
import { const_tag_invalid_reference } from 'upstream/errors.js';
import { extract_identifiers } from 'upstream/utils/ast.js';
import type { Binding, Child, Position } from '../../../upstream/types.ts';
import type { Unit } from '../../model.ts';
import { template_of } from '../../utils/markup.ts';
import { free_variables, is_callable } from '../../utils/scope.ts';

function is_fallback_snippet(node: Child): node is AST.SnippetBlock {
	if (node.type !== 'SnippetBlock' || node.metadata.template) return false;
	return ['failed', 'pending'].includes(node.expression.name);
}

function declares(node: Child, { node: id }: Binding): node is AST.ConstTag | AST.DeclarationTag {
	if (node.type !== 'ConstTag' && node.type !== 'DeclarationTag') return false;
	return node.declaration.declarations.some((each) => extract_identifiers(each.id).includes(id));
}

/** The children of a boundary that `variables` come from, and those that these use, with their variable. */
export function needed_children(
	variables: (Binding | null)[],
	{ fragment }: AST.SvelteBoundary,
	{ markup }: Unit
): Map<Child, Binding> {
	const scope = markup.scopes.get(fragment)!;
	const needed = new Map<Child, Binding>();
	const seen = new Set(variables);

	for (const binding of seen) {
		if (binding?.scope !== scope) continue;

		if (is_callable(binding)) {
			needed.set(binding.lookup?.beside.node ?? (binding.initial as Child), binding);
			if (binding.lookup) seen.add(binding.lookup.beside.binding);
			for (const use of free_variables(markup.scopes.get(binding.initial!)!)) seen.add(use.binding);
		} else {
			const tag = fragment.nodes.find((node) => declares(node, binding))!;
			needed.set(tag, binding);
			if (tag.type === 'ConstTag') tag.metadata.expression.references.forEach((x) => seen.add(x));
		}
	}
	return needed;
}

/**
 * The `{@const}` of a boundary is repeated in its snippets, but not in async mode, and a declaration
 * tag never is. Upstream refuses to read one there, and so do we through a template.
 */
export function check_boundary(boundary: AST.SvelteBoundary, unit: Unit): void {
	for (const snippet of boundary.fragment.nodes.filter(is_fallback_snippet)) {
		for (const { binding, node } of free_variables(unit.markup.scopes.get(snippet)!)) {
			// A snippet's own name counts as a use.
			if (binding?.initial === snippet) continue;

			const needed = needed_children([binding], boundary, unit);
			if (![...needed.keys()].some(template_of)) continue;

			for (const [{ type }, variable] of needed) {
				if (
					type === 'DeclarationTag' ||
					(type === 'ConstTag' && unit.options.experimental?.async)
				) {
					const_tag_invalid_reference(node as Position, { name: variable.node.name });
				}
			}
		}
	}
}
