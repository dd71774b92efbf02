import type * as ES from 'estree';
import type { TransformState } from '../../../../upstream/types.ts';

export type Read<State> = (node: ES.Identifier, state: State) => ES.Expression;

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
