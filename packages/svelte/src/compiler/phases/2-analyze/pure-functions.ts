// The option `pureFunctions` is the user's promise that a function uses no context, lifecycle or effect.
import type * as ES from 'estree';
import { object } from 'upstream/utils/ast.js';
import type { Node, Scope } from '../../../upstream/types.ts';
import type { Unit } from '../../model.ts';
import { is_module_level } from '../../utils/scope.ts';

/** `cn` or `utils.cn`, if a callee is written as such a path. */
export function path_of(node: Node): string | null {
	if (node.type === 'Identifier') return node.name;
	if (node.type !== 'MemberExpression' || node.computed || node.optional) return null;

	const start = path_of(node.object);
	return start && node.property.type === 'Identifier' ? `${start}.${node.property.name}` : null;
}

/** The entry of `pureFunctions` that covers `call`. As in Rollup, `utils` covers `utils.cn` too. */
export function pure_name(call: ES.CallExpression, scope: Scope, unit: Unit): string | undefined {
	const { pureFunctions = [] } = unit.options;
	const path =
		pureFunctions.length > 0 && !('optional' in call && call.optional) && path_of(call.callee);
	if (!path) return;

	// A prop or a variable of the instance can hold any function, whatever it is called.
	const binding = scope.get(object(call.callee as ES.Expression)!.name);
	const is_import = binding?.declaration_kind === 'import';
	if (!binding || binding.reassigned || !(is_import || is_module_level(binding))) return;

	return pureFunctions.find((name) => path === name || path.startsWith(`${name}.`));
}
