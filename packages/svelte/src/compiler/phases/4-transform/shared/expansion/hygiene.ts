// An expansion's code stands among its caller's, and holds some of the caller's own: the props and the
// content. This keeps the variables of both apart. It works on generated code, so it also covers the
// names that upstream makes up, such as `$$item`.
import type * as ES from 'estree';
import * as b from 'upstream/utils/builders.js';
import type { Node } from '../../../../../upstream/types.ts';
import type { Unit } from '../../../../model.ts';
import { every_child, map_children } from '../../../../utils/copy.ts';
import type { ExpandedTag, CallerStatement } from './types.ts';
import { free_names, variables_of, type Variable } from './variables.ts';

/** Marks code of the caller that stands in the body of `owner`. */
export function caller_code<T extends Node>(owner: ExpandedTag, body: Node[]): T {
	return { type: 'CallerStatement', owner, body } satisfies CallerStatement as Node as T;
}

/** A name that nothing else in the output has. */
export function fresh_id(hint: string, { file, module }: Unit): ES.Identifier {
	const plain = hint.replaceAll('$', '');
	const name = module.scope.generate(plain === '' || Number.isInteger(+plain) ? 'value' : plain);

	file.fresh_names.add(name);
	return b.id(name);
}

/**
 * Content is meant to see these. They are where it renders to, and the DOM nodes around it, which
 * upstream declares with `var` and a unique name.
 */
function is_shared({ id, is_var }: Variable): boolean {
	return id.name === '$$anchor' || id.name === '$$renderer' || (is_var && id.start === undefined);
}

function caller_names(node: Node, found = new Set<string>()): Set<string> {
	if (node.type === 'CallerStatement') free_names(node, found);
	else every_child(node, (child) => !!caller_names(child, found));
	return found;
}

/**
 * A copy of `statements` that can stand in any block. It renames the variables at their top, and
 * those further in that would capture a caller's code. The code of `owner` loses its mark.
 */
export function isolate_names(
	statements: ES.Statement[],
	unit: Unit,
	owner?: ExpandedTag
): ES.Statement[] {
	const root: ES.Program = { type: 'Program', sourceType: 'module', body: statements };
	const taken = caller_names(root);

	function visit(node: Node, outer: Map<string, string>): Node | Node[] {
		if (node.type === 'CallerStatement') return node.owner === owner ? node.body : node;
		if (node.type === 'Identifier') return { ...node, name: outer.get(node.name) ?? node.name };

		const variables = variables_of(node);
		const names = variables.length > 0 ? new Map(outer) : outer;

		for (const variable of variables) {
			const { name } = variable.id;
			const clashes = (node === root || taken.has(name)) && !unit.file.fresh_names.has(name);
			names.set(name, clashes && !is_shared(variable) ? fresh_id(name, unit).name : name);
		}

		const copy = map_children(node, (child) => visit(child, names));
		if (copy.type === 'Property') copy.shorthand = false;
		return copy;
	}

	return (visit(root, new Map()) as ES.Program).body as ES.Statement[];
}
