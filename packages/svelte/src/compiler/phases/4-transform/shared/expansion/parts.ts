import type { Node, Scope } from '../../../../../upstream/types.ts';
import type { Expansion } from '../../../../model.ts';

interface State {
	scope: Scope;
	tag?: { expansion: Expansion };
}

/** The slot that `node` renders, if its content or fallback is compiled in its place. */
export function joined_slot(node: Node, { tag }: State): string | undefined {
	const slot = tag?.expansion.profile.outlets.get(node);
	return slot !== undefined && tag!.expansion.slots.has(slot) ? slot : undefined;
}

/** Whether a part takes the place of `node`. */
export function is_replaced(node: Node, state: State): boolean {
	return node.type === 'Component'
		? !!node.metadata.expansion
		: joined_slot(node, state) !== undefined;
}

/** The text that `node` always renders, if it is `{label}` and the tag has `label="Total"`. */
export function constant_text(node: Node, { tag, scope }: State): string | undefined {
	if (!tag || node.type !== 'ExpressionTag' || node.expression.type !== 'Identifier') return;

	const binding = scope.get(node.expression.name);
	return binding ? tag.expansion.texts.get(binding) : undefined;
}
