// A component can write a start value to `bind:value={x}` after the markup above it has shown `x`. So
// the server renders the component with the binding again, until `$$settled` stays true. Where the
// binding is in a template, the markup around that template has to render again too.
import type * as ES from 'estree';
import { is_component_node } from 'upstream/phases/nodes.js';
import { object } from 'upstream/utils/ast.js';
import * as b from 'upstream/utils/builders.js';
import type { Analysis, Context, Node, ServerState, Table } from '../../../../upstream/types.ts';
import type { File, Lookup, Template, Unit } from '../../../model.ts';
import { js, js_expression } from '../../../utils/code.ts';
import { declaring_component, is_used_outside } from '../../../utils/scope.ts';
import { belongs_to_module } from '../../2-analyze/stores.ts';

/** The components that render again if a template below them writes to a variable of the module. */
const watchers = new WeakSet<Analysis>();

/** Finds those: the host, and each template that others may render without it. */
export function find_watchers(unit: Unit): void {
	const writers = unit.templates.filter((template) => template.binds_module_variable);
	const users = new Set<Template | Lookup | null>(writers);

	for (const user of users) {
		if (user === null || user === unit.template) {
			watch(unit.analysis);
		} else if (!('definition' in user) || (user.unit === unit && !user.isolated)) {
			if ('definition' in user && is_used_outside(user)) watch(user.analysis);
			for (const next of user.users) users.add(next);
		}
	}
}

function watch(analysis: Analysis): void {
	analysis.uses_component_bindings = true;
	watchers.add(analysis);
}

/** A hoisted template cannot reach its host, so it counts its writes, at module level. */
export function declare_write_count({ templates }: File): ES.Statement[] {
	const is_needed = templates.some((template) => template.binds_module_variable);
	return is_needed ? js`let $$module_writes = 0;` : [];
}

/**
 * Nothing else runs between the two ends of this markup, so the count is that of its own templates.
 * A host takes them off again, as they do not concern another host around it.
 */
export function watch_module(analysis: Analysis, markup: ES.Statement[]): void {
	if (!watchers.has(analysis)) return;

	markup.unshift(...js`const $$writes_before = $$module_writes;`);
	markup.push(...js`if ($$module_writes !== $$writes_before) $$settled = false;`);
	if (!analysis.owner) markup.push(...js`$$module_writes = $$writes_before;`);
}

/** Declares the function through which the templates in a component make it render again. */
export function unsettle_declaration({ unsettle }: Analysis): ES.Statement[] {
	return unsettle ? js`function ${unsettle}() { $$settled = false; }` : [];
}

/** The setter of a component's binding clears the nearest `$$settled`. In a template, it tells the others. */
export function AssignmentExpression(
	node: ES.AssignmentExpression,
	context: Context<ServerState>,
	upstream: Table<ServerState>
): Node | void {
	const result = upstream.AssignmentExpression(node, context);
	const { analysis, scope } = context.state;

	const is_setter = node.right.type === 'Identifier' && node.right.name === '$$value';
	if (!analysis.owner || !is_setter || !is_component_node(context.path.at(-1)!)) return result;

	const write = (result ?? node) as ES.Expression;
	const binding = scope.get(object(node.left)!.name);
	if (!binding || belongs_to_module(binding)) {
		return b.sequence([write, js_expression`$$module_writes += 1`]);
	}

	const component = declaring_component(binding, analysis.unit!);
	if (component === analysis) return result;

	component.unsettle ??= analysis.root.unique('$$unsettle');
	return b.sequence([write, b.call(component.unsettle)]);
}
