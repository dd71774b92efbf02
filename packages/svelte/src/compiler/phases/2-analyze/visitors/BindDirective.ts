import type { AST } from 'svelte/compiler';
import { is_component_node } from 'upstream/phases/nodes.js';
import { object } from 'upstream/utils/ast.js';
import type { AnalysisState, Binding, Context, Node, Table } from '../../../../upstream/types.ts';
import type { Template, Unit } from '../../../model.ts';
import { declaring_component } from '../../../utils/scope.ts';
import { ignore } from '../../../utils/state.ts';
import { belongs_to_module } from '../stores.ts';

export function BindDirective(
	node: AST.BindDirective,
	context: Context<AnalysisState>,
	upstream: Table<AnalysisState>
): void {
	upstream.BindDirective(node, context);

	const { analysis, scope } = context.state;
	const { owner, unit } = analysis;
	const root = node.name !== 'this' && object(node.expression);
	if (!root) return;

	const variable = scope.get(root.name);

	if (is_component_node(context.path.at(-1)!)) {
		if (owner) note_component_binding(variable, owner);
	} else if (node.name === 'group') {
		unit!.file.group_bindings.push({ node, variable: variable!, component: analysis });
	}
}

/** On the server, the host or template that declares `x` renders again until `bind:value={x}` settles. */
function note_component_binding(variable: Binding | null, owner: Template): void {
	if (!variable || belongs_to_module(variable)) {
		owner.is_bound = owner.binds_module_variable = true;
		return;
	}

	const component = declaring_component(variable, owner.unit);
	if (component.owner) component.owner.is_bound = true;
	else component.uses_component_bindings = true;
}

/** A variable that only top-level definitions assign is set before the markup renders, once. */
export function allow_bound_variables(unit: Unit): void {
	const assigned = new Set<Node>(
		unit.templates.flatMap(({ top_level, bind }) => (top_level && bind ? [bind.expression] : []))
	);

	for (const place of assigned) {
		const binding = place.type === 'Identifier' && unit.instance.scope.get(place.name);

		if (
			binding &&
			binding.touches.every(({ value }) => value === binding.initial || assigned.has(value))
		) {
			ignore(binding.node, 'non_reactive_update');
		}
	}
}
