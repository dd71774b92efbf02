import type * as ES from 'estree';
import { is_component_node } from 'upstream/phases/nodes.js';
import { object } from 'upstream/utils/ast.js';
import * as b from 'upstream/utils/builders.js';
import type { Analysis, Context, Node, ServerState, Table } from '../../../../../upstream/types.ts';
import { js } from '../../../../utils/code.ts';
import { declaring_component, is_module_level } from '../../../../utils/scope.ts';

/** Declares the function through which the templates in a component make it render again. */
export function unsettle_declaration({ unsettle }: Analysis): ES.Statement[] {
	return unsettle ? js`function ${unsettle}() { $$settled = false; }` : [];
}

/**
 * The setter of a component's binding clears the nearest `$$settled`. Where that is a template's,
 * the component that declares the variable has to hear of it too.
 */
export function AssignmentExpression(
	node: ES.AssignmentExpression,
	context: Context<ServerState>,
	upstream: Table<ServerState>
): Node | void {
	const result = upstream.AssignmentExpression(node, context);
	const { analysis, scope } = context.state;

	const is_setter = node.right.type === 'Identifier' && node.right.name === '$$value';
	if (!analysis.owner || !is_setter || !is_component_node(context.path.at(-1)!)) return result;

	const binding = scope.get(object(node.left)!.name);
	if (!binding || is_module_level(binding)) return result;

	const component = declaring_component(binding, analysis.unit!);
	if (component === analysis) return result;

	component.unsettle ??= analysis.root.unique('$$unsettle');
	return b.sequence([(result ?? node) as ES.Expression, b.call(component.unsettle)]);
}
