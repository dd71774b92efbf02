import type { AST } from 'svelte/compiler';
import { infer_namespace } from 'upstream/phases/3-transform/utils.js';
import type { Binding, Node } from '../../../upstream/types.ts';
import type { Obstacle, Profile, Template } from '../../model.ts';
import { namespace_of, slot_name } from '../../utils/markup.ts';
import { body_scope, free_variables } from '../../utils/scope.ts';
import { has_accessors } from '../2-analyze/visitors/InlineTemplate.ts';
import { DEEPEST, measure } from './measure.ts';
import { is_obstacle } from './obstacles.ts';
import { is_read_early } from './props.ts';
import { find_waits } from './waiting.ts';

/** An obstacle if no tag of the template can be expanded. The tags in its body must be decided already. */
export function profile_template(template: Template): Profile | Obstacle {
	const { node, unit, definition, scope } = template;

	// With accessors, the function returns an object that holds its props.
	if (has_accessors(template)) return { reason: 'accessors', cause: definition };

	const [store] = template.stores;
	if (store) return { reason: 'store', cause: store.references[0].node };

	const body = measure(node.body.nodes, node.body, template, unit);
	if (is_obstacle(body)) return body;
	if (body.depth >= DEEPEST) return { reason: 'too_deep', cause: definition };

	const props = [
		...scope.declarations.values(),
		...body_scope(template).declarations.values()
	].filter(({ prop_alias }) => prop_alias !== null);

	// `$count` compiles to code that names `count`.
	const names = free_variables(scope).flatMap(({ name, binding }) =>
		binding?.kind === 'store_sub' ? [name, name.slice(1)] : [name]
	);

	return {
		template,
		size: body.size,
		memos: body.memos,
		spread_writes: body.spread_writes,
		depth: body.depth,
		outlet_tabs: body.outlet_tabs,
		renders_active: body.renders_active,
		waits: find_waits(node.body.nodes, unit),
		namespace: infer_namespace(namespace_of(template), node, node.body.nodes),
		props,
		is_read_early: is_read_early(template),
		outer_names: new Set([...names, ...[...body.inner].flatMap((inner) => [...inner.outer_names])]),
		...find_outlets(template, props, body.copies)
	};
}

/** The slots that the body does nothing with but render, without arguments, and where it does. */
function find_outlets(
	template: Template,
	props: Binding[],
	copies: Map<Node, number>
): Pick<Profile, 'outlets' | 'slots'> {
	const outlets = new Map<Node, string>();
	const otherwise_used = new Set<string>();

	for (const node of copies.keys()) {
		if (node.type !== 'SlotElement') continue;

		const name = slot_name(node);
		if (node.attributes.every(is_slot_syntax)) outlets.set(node, name);
		else otherwise_used.add(name);
	}

	const children = props.filter(({ prop_alias }) => prop_alias === 'children');

	for (const binding of children) {
		for (const { node, path } of binding.references) {
			const tag = plain_render_tag(node, path);

			if (tag) outlets.set(tag, 'default');
			else if (node !== binding.node && !is_test(node, path)) otherwise_used.add('default');
		}

		// `{let { children = fallback } = $props()}`
		if (binding.initial) otherwise_used.add('default');
	}

	// `{let { ...rest } = $props()}` can hand `children` on.
	const { props_declaration } = template;
	const has_rest = [...body_scope(template).declarations.values()].some(
		({ kind }) => kind === 'rest_prop'
	);
	if (props_declaration && has_rest && children.length === 0) otherwise_used.add('default');

	const slots = new Map<string, number>();

	for (const [node, name] of outlets) {
		if (!otherwise_used.has(name))
			slots.set(name, (slots.get(name) ?? 0) + (copies.get(node) ?? 0));
	}
	return { outlets, slots };
}

/** Any other attribute of a `<slot>` is a slot prop. */
function is_slot_syntax(attribute: AST.SlotElement['attributes'][number]): boolean {
	return attribute.type === 'Attribute' && (attribute.name === 'name' || attribute.name === 'slot');
}

/** The `{@render children()}` or `{@render children?.()}` in which `id` is the callee. */
function plain_render_tag(id: Node, path: Node[]): Node | undefined {
	const call = path.at(-1);
	if (call?.type !== 'CallExpression' || call.callee !== id || call.arguments.length > 0) return;

	const tag = path.at(path.at(-2)?.type === 'ChainExpression' ? -3 : -2);
	return tag?.type === 'RenderTag' ? tag : undefined;
}

/** `{#if children}` */
function is_test(id: Node, path: Node[]): boolean {
	const parent = path.at(-1);
	return parent?.type === 'IfBlock' && parent.test === id;
}
