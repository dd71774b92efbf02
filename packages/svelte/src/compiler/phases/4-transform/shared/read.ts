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

	return binding?.template && node !== binding.node
		? { ...node, name: binding.template.id.name }
		: upstream(node, state);
}
