import type { Node } from '../../../../../upstream/types.ts';
import type { Expansion } from '../../../../model.ts';

interface State {
	tag?: { expansion: Expansion };
}

/** The slot that `node` renders, if its content or fallback is compiled in its place. */
export function joined_slot(node: Node, { tag }: State): string | undefined {
	const slot = tag?.expansion.profile.outlets.get(node);
	return slot !== undefined && tag!.expansion.slots.has(slot) ? slot : undefined;
}

/** Whether a joined fragment takes the place of `node`. */
export function is_replaced(node: Node, state: State): boolean {
	return node.type === 'Component'
		? !!node.metadata.expansion
		: joined_slot(node, state) !== undefined;
}
