// Decides which tags are expanded, that is, compiled to their template's code in place of a call.
// The tree stays as it is: such a tag gets `metadata.expansion`, which client and server both follow.
import type { AST } from 'svelte/compiler';
import { infer_namespace } from 'upstream/phases/3-transform/utils.js';
import { custom_renderer } from 'upstream/state.js';
import type { Child, Node, Options } from '../../../upstream/types.ts';
import type { File, Profile, Template, Unit } from '../../model.ts';
import { template_of } from '../../utils/markup.ts';
import { is_used_outside, user_at } from '../../utils/scope.ts';
import { child_lists, root_place, type Place } from './html.ts';
import { profile_template } from './profile.ts';
import { expand_tag } from './tag.ts';

export function expand(file: File, options: Options): void {
	// Traces and hot reloading need each template to be a function.
	if (!options.expandTemplates || !options.generate || options.dev || options.hmr) return;

	// A component switches to its renderer when it is called.
	if (custom_renderer !== undefined) return;

	for (const unit of file.units) {
		// Svelte waits for promises at the edges of components and blocks.
		if (!unit.instance.has_await && !unit.markup.has_await) expand_unit(unit);
	}
}

export function count_expanded({ sites }: Template): number {
	return sites.filter(({ metadata }) => metadata.expansion).length;
}

/** A template whose uses are all expanded is left with no function. An unused one keeps it. */
export function needs_function(template: Template): boolean {
	const { length } = template.sites;
	return is_used_outside(template) || length === 0 || count_expanded(template) < length;
}

function expand_unit(unit: Unit): void {
	const profiles = new Map<Template, Profile>();

	function visit(nodes: Child[], place: Place): void {
		for (const node of nodes) {
			if (template_of(node)) continue;

			for (const [children, inner] of child_lists(node, place)) visit(children, inner);

			if (node.type === 'Component') {
				const profile = node.metadata.target && profiles.get(node.metadata.target);
				node.metadata.expansion = profile && expand_tag(node, profile, place);
			}
		}
	}

	function visit_root(parent: Node, { nodes }: AST.Fragment, above: Node[]): void {
		const namespace = infer_namespace(unit.options.namespace, parent, nodes);
		visit(nodes, root_place(namespace, nodes, above));
	}

	for (const [template, is_recursive] of callees_first(unit)) {
		visit_root(template.node, template.node.body, template.path);

		const profile = is_recursive ? null : profile_template(template);
		if (profile) profiles.set(template, profile);
	}
	visit_root(unit.root.fragment, unit.root.fragment, []);
}

/**
 * Each template after those that its tags name, and whether they lead back to it. It keeps a stack of
 * its own, since a chain of templates can be longer than the call stack is deep.
 */
function callees_first(unit: Unit): Map<Template, boolean> {
	const unvisited = new Map(unit.templates.map((template) => [template, [] as Template[]]));

	for (const { node, path } of unit.tags) {
		const { target } = node.metadata;
		if (target?.unit === unit) unvisited.get(user_at(path, unit)!)?.push(target);
	}

	const order = new Map<Template, boolean>();
	const open = new Map<Template, boolean>();

	for (const first of unit.templates) {
		const stack = order.has(first) ? [] : [first];

		while (stack.length > 0) {
			const template = stack.at(-1)!;
			if (!open.has(template)) open.set(template, false);

			const callee = unvisited.get(template)!.pop();

			if (!callee) {
				order.set(template, open.get(template)!);
				open.delete(stack.pop()!);
			} else if (open.has(callee)) {
				open.set(callee, true);
			} else if (!order.has(callee)) {
				stack.push(callee);
			}
		}
	}
	return order;
}
