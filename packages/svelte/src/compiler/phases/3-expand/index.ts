// Decides which tags are expanded, that is, compiled to their template's code in place of a call.
// The tree stays as it is: such a tag gets `metadata.expansion`, which client and server both follow.
import type { AST } from 'svelte/compiler';
import { infer_namespace } from 'upstream/phases/3-transform/utils.js';
import { custom_renderer } from 'upstream/state.js';
import type { Child, Node, Options } from '../../../upstream/types.ts';
import type { Expansion, File, Obstacle, Profile, Template, Unit } from '../../model.ts';
import { namespace_of, template_of } from '../../utils/markup.ts';
import { is_used_outside, user_at } from '../../utils/scope.ts';
import { Budget } from './budget.ts';
import { child_lists, root_place, type Place } from './html.ts';
import { is_obstacle } from './obstacles.ts';
import { profile_template } from './profile.ts';
import { expand_tag } from './tag.ts';

export function expand(file: File, options: Options): void {
	// Traces and hot reloading need each template to be a function.
	const is_off = !options.expandTemplates || !options.generate || options.dev || options.hmr;

	// A component switches to its renderer when it is called.
	const reason = is_off ? 'disabled' : custom_renderer !== undefined ? 'custom_renderer' : null;

	if (reason) {
		for (const { node } of file.units.flatMap(({ tags }) => tags)) {
			node.metadata.obstacle = { reason, cause: node };
		}
		return;
	}

	const budget = new Budget(file);
	for (const unit of file.units) expand_unit(unit, budget);
}

export function count_expanded({ sites }: Template): number {
	return sites.filter(({ metadata }) => metadata.expansion).length;
}

/** A template whose uses are all expanded is left with no function. An unused one keeps it. */
export function needs_function(template: Template): boolean {
	const { length } = template.sites;
	return is_used_outside(template) || length === 0 || count_expanded(template) < length;
}

function expand_unit(unit: Unit, budget: Budget): void {
	const profiles = new Map<Template, Profile | Obstacle>();

	function decide(tag: AST.Component, callee: Template, place: Place): Expansion | Obstacle {
		if (callee.isolated) return { reason: 'isolated', cause: callee.definition };
		if (callee.unit !== unit) return { reason: 'in_isolated', cause: unit.template!.definition };

		// A template comes after those that it renders, unless they lead back to it.
		const profile = profiles.get(callee) ?? { reason: 'recursive', cause: tag };
		if (!profiles.has(callee)) profiles.set(callee, profile);

		return is_obstacle(profile) ? profile : expand_tag(tag, profile, place, budget);
	}

	function visit(nodes: Child[], place: Place): void {
		for (const node of nodes) {
			if (template_of(node)) continue;

			for (const [children, inner] of child_lists(node, place)) visit(children, inner);

			if (node.type === 'Component' && node.metadata.callee) {
				const decision = decide(node, node.metadata.callee, place);

				if (is_obstacle(decision)) node.metadata.obstacle = decision;
				else node.metadata.expansion = decision;
			}
		}
	}

	function visit_root(parent: Node, { nodes }: AST.Fragment, above: Node[]): void {
		const template = template_of(parent);
		const outer = template ? namespace_of(template) : unit.options.namespace;
		const namespace = infer_namespace(outer, parent, nodes);
		visit(nodes, root_place(namespace, nodes, above));
	}

	for (const template of callees_first(unit)) {
		visit_root(template.node, template.node.body, template.path);
		if (template.sites.length > 0 && !template.isolated && !profiles.has(template)) {
			profiles.set(template, profile_template(template));
		}
	}
	visit_root(unit.root.fragment, unit.root.fragment, []);
}

/**
 * Each template after those that its tags name. It keeps a stack of its own, since a chain of
 * templates can be longer than the call stack is deep.
 */
function callees_first(unit: Unit): Template[] {
	const unvisited = new Map(unit.templates.map((template) => [template, [] as Template[]]));

	for (const { node, path } of unit.tags) {
		const { callee } = node.metadata;
		if (callee?.unit === unit) unvisited.get(user_at(path, unit)!)?.push(callee);
	}

	const order: Template[] = [];
	const seen = new Set<Template>();

	for (const first of unit.templates) {
		const stack = seen.has(first) ? [] : [first];

		while (stack.length > 0) {
			const template = stack.at(-1)!;
			seen.add(template);

			const callee = unvisited.get(template)!.pop();

			if (!callee) order.push(stack.pop()!);
			else if (!seen.has(callee)) stack.push(callee);
		}
	}
	return order;
}
