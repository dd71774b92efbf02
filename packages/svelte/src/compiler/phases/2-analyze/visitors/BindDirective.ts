import type { AST } from 'svelte/compiler';
import { is_component_node } from 'upstream/phases/nodes.js';
import { object } from 'upstream/utils/ast.js';
import type { AnalysisState, Context, Node, Table } from '../../../../upstream/types.ts';
import type { Template, Unit } from '../../../model.ts';
import { declaring_component, is_module_level } from '../../../utils/scope.ts';
import { ignore } from '../../../utils/state.ts';
import { is_module_store } from '../stores.ts';

/** Analyses `bind:group={x}` and the like as part of the host or template that declares `x`. */
export function BindDirective(
	node: AST.BindDirective,
	context: Context<AnalysisState>,
	upstream: Table<AnalysisState>
): void {
	let { state } = context;
	const { owner } = state.analysis;
	const variable = owner && node.name !== 'this' && object(node.expression);

	if (variable) {
		const binding = state.scope.get(variable.name);
		const component =
			binding && !is_module_level(binding)
				? declaring_component(binding, owner.unit)
				: state.analysis;

		if (is_component_node(context.path.at(-1)!)) {
			// On the server, that component renders again until the value settles.
			if (component.owner) component.owner.is_bound = true;
			else component.uses_component_bindings = true;
		} else if (node.name === 'group') {
			const { binding_groups } = component;
			state = { ...state, analysis: { ...state.analysis, binding_groups } };
		}
	}

	upstream.BindDirective(node, { ...context, state });

	const binding = variable && state.scope.get(variable.name);
	if (binding && is_module_store(binding)) note_store_binding(node, context.path.at(-1)!, owner!);
}

/** Whether the host or a template subscribes to a store of the module is known only after hoisting. */
function note_store_binding(node: AST.BindDirective, parent: Node, owner: Template): void {
	while (owner.parent) owner = owner.parent;

	const group = node.metadata.binding_group_name;
	if (is_component_node(parent)) owner.store_bindings.component = true;
	else if (group) owner.store_bindings.groups.add(group);
}

/** A variable that only top-level definitions assign is set before the markup renders, once. */
export function allow_bound_variables(unit: Unit): void {
	const targets = new Set<Node>(
		unit.templates.flatMap(({ top_level, bind }) => (top_level && bind ? [bind.expression] : []))
	);

	for (const target of targets) {
		const binding = target.type === 'Identifier' && unit.instance.scope.get(target.name);

		if (
			binding &&
			binding.touches.every(({ value }) => value === binding.initial || targets.has(value))
		) {
			ignore(binding.node, 'non_reactive_update');
		}
	}
}
