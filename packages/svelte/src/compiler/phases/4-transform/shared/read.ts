import type * as ES from 'estree';
import type { Binding, TransformState } from '../../../../upstream/types.ts';

export type Read<State> = (node: ES.Identifier, state: State) => ES.Expression;

/**
 * Makes every read of a variable compile to `value`. V8 takes a function that is written straight into
 * a property to live long, and would keep the file's whole tree with it until a full collection.
 */
export function read_as(binding: Binding, value: ES.Expression): void {
	Object.assign(binding, { read: () => value });
}

/** What a read of a variable compiles to. */
export function read_variable<State extends TransformState>(
	upstream: Read<State>,
	node: ES.Identifier,
	state: State
): ES.Expression {
	const binding = state.analysis.unit && state.scope.get(node.name);

	if (!binding || node === binding.node) return upstream(node, state);
	if (binding.template) return { ...node, name: binding.template.id.name };
	return binding.read ? binding.read(node) : upstream(node, state);
}
