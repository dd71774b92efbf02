import type { AST } from 'svelte/compiler';
import { is_component_node } from 'upstream/phases/nodes.js';
import { object } from 'upstream/utils/ast.js';
import type { AnalysisState, Binding, Context, Node, Table } from '../../../../upstream/types.ts';
import type { Template, Unit } from '../../../model.ts';
import { declaring_component, is_module_level } from '../../../utils/scope.ts';
import { ignore } from '../../../utils/state.ts';
import { is_module_store } from '../stores.ts';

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
	const component =
		variable && !is_module_level(variable)
			? declaring_component(variable, owner.unit)
			: owner.analysis;

	if (component.owner) component.owner.is_bound = true;
	else component.uses_component_bindings = true;

	// Whether the host or a template subscribes to a store of the module is known only after hoisting.
	while (owner.parent) owner = owner.parent;
	owner.binds_module_store ||= !!variable && is_module_store(variable);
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
