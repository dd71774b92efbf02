import type { AST } from 'svelte/compiler';
import { is_component_node } from 'upstream/phases/nodes.js';
import type { Child, Element, Node, Tag } from '../../../../upstream/types.ts';
import type { Template, Unit } from '../../../model.ts';
import { FRAGMENT_KEYS, template_of, type WithFragments } from '../../../utils/markup.ts';
import { stays_in_unit } from '../actions.ts';

/**
 * The markup that one sheet styles, copied so that it looks to upstream like a whole component.
 * Upstream marks the elements that it matches, and each sheet needs marks of its own.
 */
export interface StyledMarkup {
	/** The copy of each element, in source order. */
	copies: Map<Element, Element>;
	/** The component tags, not copied. */
	tags: Tag[];
	/** The templates that it defines, without isolated ones. */
	templates: Template[];
	/** Tells upstream where each snippet is rendered, which it needs to follow combinators itself. */
	link_snippets(): void;
}

export function is_action_body(unit: Unit, owner: Template | null): boolean {
	return owner ? owner.definition.action : unit.is_action;
}

export function copy_styled_markup(unit: Unit, owner: Template | null): StyledMarkup {
	const copies = new Map<Element, Element>();
	const tags: Tag[] = [];
	const templates: Template[] = [];
	const snippets = new Map<AST.SnippetBlock, AST.SnippetBlock>();
	const renderers = new Map<Tag | AST.RenderTag, Tag | AST.RenderTag>();

	function copy_fragment(fragment: AST.Fragment, above: Node[]): AST.Fragment {
		const copy: AST.Fragment = { ...fragment, nodes: [] };
		const path = [...above, copy];

		for (const node of fragment.nodes) {
			if (node.type === 'Text' || node.type === 'ExpressionTag') continue;

			// Our scope class would expose an element of another file to all of this sheet's rules.
			const template = template_of(node);
			if (template?.definition.action && !stays_in_unit(template)) continue;

			copy.nodes.push(copy_node(node, path));
		}
		return copy;
	}

	function copy_node(node: Child, path: Node[]): Child {
		let copy: Child;

		if (node.type === 'RegularElement' || node.type === 'SvelteElement') {
			copy = { ...node, metadata: { ...node.metadata, path, scoped: false } };
			// The selector `target` has its meaning only in the action's own sheet.
			if (node.metadata.is_target && !is_action_body(unit, owner)) copy.name = '';
			copies.set(node, copy);
		} else if (node.type === 'SnippetBlock') {
			copy = { ...node, metadata: { ...node.metadata, sites: new Set() } };
			const template = template_of(node);
			if (!template) snippets.set(node, copy);
			else if (!template.isolated) templates.push(template);
		} else if (node.type === 'RenderTag' || is_component_node(node)) {
			copy = { ...node, metadata: { ...node.metadata, path, snippets: new Set() } } as typeof node;
			renderers.set(node, copy);
			if (node.type !== 'RenderTag') tags.push(node);
		} else {
			copy = { ...node };
		}

		for (const key of FRAGMENT_KEYS) {
			const fragment = (node as WithFragments)[key];
			if (fragment) (copy as WithFragments)[key] = copy_fragment(fragment, [...path, copy]);
		}
		return copy;
	}

	function link_snippets(): void {
		for (const [node, copy] of renderers) {
			const is_resolved = unit.analysis.snippet_renderers.get(node);

			for (const snippet of is_resolved ? node.metadata.snippets : snippets.keys()) {
				const rendered = snippets.get(snippet);
				if (!rendered) continue;
				copy.metadata.snippets.add(rendered);
				rendered.metadata.sites.add(copy);
			}
		}
	}

	copy_fragment(owner ? owner.node.body : unit.root.fragment, []);
	return { copies, tags, templates, link_snippets };
}
