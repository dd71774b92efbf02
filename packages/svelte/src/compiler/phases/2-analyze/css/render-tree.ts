import type * as ES from 'estree';
import type { AST } from 'svelte/compiler';
import { is_component_node } from 'upstream/phases/nodes.js';
import { get_attribute_chunks, unwrap_optional } from 'upstream/utils/ast.js';
import type { Child, Element, Scope, Tag } from '../../../../upstream/types.ts';
import type { Template, Unit } from '../../../model.ts';
import { group_by_slot, slot_name, template_of } from '../../../utils/markup.ts';
import { is_used_outside } from '../../../utils/scope.ts';
import { all_nodes, block, never_empty, one_of, type Block, type RenderNode } from './blocks.ts';
import { is_dynamic, is_handed_out } from './callees.ts';
import { SnippetFlow } from './snippet-flow.ts';

interface State {
	scope: Scope;
	/** The template whose slots a `<slot>` means here. */
	template: Template | null;
}

/** A snippet or slot content that a tag passes. A spread has no name. */
type Passed = [name: string | null, content: Block];

/** Templates that one tag may all render. Sharing this saves a link from each tag to each of them. */
interface Callees {
	bodies: Block;
	props: Block;
}

/**
 * Describes what a sheet's markup can render, through the calls of its templates and snippets.
 * `inner` are the templates that this markup defines.
 */
export function build_render_tree(
	unit: Unit,
	owner: Template | null,
	inner: Template[]
): Set<RenderNode> {
	const { scopes } = unit.markup;
	const templates = owner ? [owner, ...inner] : inner;
	const bodies = new Map(
		templates.map((template) => [
			template,
			block({ template, has_unknown_parent: true, leaves_unit: is_used_outside(template) })
		])
	);
	const flow = new SnippetFlow(templates);
	const roots: RenderNode[] = [flow.unknown, ...bodies.values()];

	// A script can mount such a template anywhere, any number of times and with any snippet.
	const handed_out = group(inner.filter(is_handed_out));
	handed_out.bodies.repeats = true;
	handed_out.props.branches.push([flow.unknown]);
	const anywhere = handed_out.bodies.branches.length > 0 ? [handed_out.bodies] : [];

	const dynamic = group(templates.filter(({ escapes }) => escapes));

	// A `<selectedcontent>` shows a clone of what is in the chosen `<option>`.
	const option_content = block();

	function group(members: Template[]): Callees {
		const props = block();
		for (const template of members) flow.prop(template, null).branches.push([props]);
		return { bodies: one_of(members.map((template) => bodies.get(template)!)), props };
	}

	function visit_nodes(nodes: Child[], state: State): RenderNode[] {
		return nodes.flatMap((node) => visit(node, state) ?? []);
	}

	function visit_fragment(fragment: AST.Fragment | null | undefined, state: State): RenderNode[] {
		if (!fragment) return [];
		return visit_nodes(fragment.nodes, { ...state, scope: scopes.get(fragment) ?? state.scope });
	}

	function choice(...branches: RenderNode[][]): Block {
		return { branches, never_empty: branches.every((rendered) => rendered.some(never_empty)) };
	}

	function visit(node: Child, outer: State): RenderNode | void {
		if (is_component_node(node)) return visit_tag(node, outer);

		const state = { ...outer, scope: scopes.get(node) ?? outer.scope };
		const rendered = (fragment?: AST.Fragment | null): RenderNode[] =>
			visit_fragment(fragment, state);

		switch (node.type) {
			case 'RegularElement':
			case 'SvelteElement':
				return visit_element(node, rendered(node.fragment));

			case 'IfBlock':
				return choice(rendered(node.consequent), rendered(node.alternate));

			case 'EachBlock': {
				const body = { ...choice(rendered(node.body)), repeats: true };
				return choice([body], visit_fragment(node.fallback, outer));
			}

			case 'AwaitBlock':
				return choice(rendered(node.pending), rendered(node.then), rendered(node.catch));

			case 'KeyBlock':
			case 'SvelteFragment':
				return choice(rendered(node.fragment));

			case 'SvelteBoundary': {
				const snippets = passed_snippets(node, outer.scope).map(([, snippet]) => [snippet]);
				return choice(rendered(node.fragment), ...snippets, []);
			}

			case 'SvelteHead':
				roots.push({
					branches: [rendered(node.fragment)],
					has_unknown_parent: true,
					leaves_unit: true
				});
				return;

			case 'SnippetBlock': {
				const template = template_of(node);
				const body = template ? bodies.get(template) : flow.snippet(node);
				const inside = { ...state, template: template ?? state.template };
				body?.branches.push(visit_fragment(node.body, inside));
				return;
			}

			case 'RenderTag': {
				const { callee } = unwrap_optional<ES.SimpleCallExpression>(node.expression);
				const snippet = flow.follow(callee, state.scope);
				return one_of(snippet ? [snippet, ...anywhere] : anywhere, { has_unknown_content: true });
			}

			case 'SlotElement': {
				const { template } = state;
				const content = template ? [flow.prop(template, prop_of_slot(slot_name(node)))] : [];
				return { branches: [content, rendered(node.fragment)], has_unknown_content: true };
			}
		}
	}

	function visit_element(element: Element, children: RenderNode[]): RenderNode {
		if (element.name === 'option') option_content.branches.push(children);
		const clones = element.name === 'selectedcontent' ? [option_content] : [];
		return { element, children: [...children, ...clones, ...anywhere] };
	}

	function visit_tag(tag: Tag, state: State): Block {
		const slots: Passed[] = [];

		for (const [name, nodes] of group_by_slot(tag.fragment.nodes)) {
			const scope = tag.metadata.scopes[name] ?? state.scope;
			const rendered = visit_nodes(nodes, { ...state, scope });
			if (rendered.length > 0) slots.push([prop_of_slot(name), { branches: [rendered] }]);
		}

		const snippets = passed_snippets(tag, state.scope);
		const passed = [...slots, ...snippets];

		// Upstream takes any component to render what it is passed in its own place, and so do we.
		const slot_content = one_of(
			slots.map(([, content]) => content),
			{ repeats: slots.length > 1 }
		);
		const in_place = one_of([slot_content, ...snippets.map(([, snippet]) => snippet)]);
		const { callee } = tag.metadata;

		if (callee && bodies.has(callee)) {
			in_place.passed_to = callee;
			for (const [name, content] of passed) flow.prop(callee, name).branches.push([content]);
			return one_of([bodies.get(callee)!, in_place], { has_unknown_content: true });
		}

		in_place.leaves_unit = true;
		const branches = [[...anywhere, in_place, ...anywhere]];
		handed_out.props.branches.push([in_place]);

		if (is_dynamic(tag)) {
			branches.push([dynamic.bodies]);
			dynamic.props.branches.push([in_place]);
		}
		return { branches, has_unknown_content: true };
	}

	function passed_snippets(node: Tag | AST.SvelteBoundary, scope: Scope): Passed[] {
		const passed: Passed[] = [];

		for (const attribute of node.attributes) {
			if (attribute.type === 'SpreadAttribute') {
				passed.push([null, flow.unknown]);
			} else if (attribute.type === 'BindDirective') {
				passed.push([attribute.name, flow.unknown]);
			} else if (attribute.type === 'Attribute') {
				const [chunk, more] = get_attribute_chunks(attribute.value);
				if (more || chunk?.type !== 'ExpressionTag') continue;

				const snippet = flow.follow(chunk.expression, scope);
				if (snippet) passed.push([attribute.name, snippet]);
			}
		}

		for (const child of node.fragment.nodes) {
			if (child.type !== 'SnippetBlock' || template_of(child)) continue;
			passed.push([child.expression.name, flow.snippet(child)]);
		}
		return passed;
	}

	const state = { scope: unit.markup.scope, template: null };
	const top = owner ? visit_nodes([owner.node], state) : visit_fragment(unit.root.fragment, state);
	roots.push({ branches: [top], has_unknown_parent: true, leaves_unit: true });

	flow.add_lost_props();
	return all_nodes(roots);
}

/** A `<slot>` also shows a snippet of its name, and `{@render children()}` the default content. */
function prop_of_slot(name: string): string {
	return name === 'default' ? 'children' : name;
}
