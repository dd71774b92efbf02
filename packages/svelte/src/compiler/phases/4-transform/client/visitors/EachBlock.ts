import type * as ES from 'estree';
import type { AST } from 'svelte/compiler';
import { get_attribute_chunks } from 'upstream/utils/ast.js';
import * as b from 'upstream/utils/builders.js';
import type { ClientState, Context, Table } from '../../../../../upstream/types.ts';
import { js } from '../../../../utils/code.ts';
import { is_replaceable } from '../hmr/index.ts';

/** Animates a block whose only child is the tag of a template with `animate:` on its root. */
export function EachBlock(
	node: AST.EachBlock,
	context: Context<ClientState>,
	upstream: Table<ClientState>
): void {
	const tag = node.body.nodes.find((child) => child.type === 'Component');
	if (!tag?.metadata.callee?.animated) return void upstream.EachBlock(node, context);

	// Upstream looks for `animate:` on the children, so it is shown the template's.
	const { body } = tag.metadata.callee.node;

	const visit: typeof context.visit = (child, state) => {
		if (child !== body) return context.visit(child, state);

		const block = context.visit(node.body, state) as ES.BlockStatement;
		return { ...block, body: [...block.body, ...forward_animation(tag)] };
	};
	upstream.EachBlock({ ...node, body }, { ...context, visit });
}

function awaits(attribute: AST.Component['attributes'][number]): boolean {
	if (attribute.type === 'SpreadAttribute') return attribute.metadata.expression.has_await;

	return (
		attribute.type === 'Attribute' &&
		get_attribute_chunks(attribute.value).some(
			(chunk) => chunk.type === 'ExpressionTag' && chunk.metadata.expression.has_await
		)
	);
}

/**
 * The block looks for the animation on the effect of its item. But with an awaited prop or hot
 * reloading, the template runs in an effect below that, which comes later or is replaced.
 */
function forward_animation(tag: AST.Component): ES.Statement[] {
	const [forward] = js`{
		const item = $.active_effect;
		const find = (effect) => effect && (effect.nodes?.a ?? find(effect.first) ?? find(effect.next));
		globalThis.Object.defineProperty(item.nodes, 'a', { get: () => find(item.first) });
	}`;

	if (tag.attributes.some(awaits)) return [forward];
	if (!is_replaceable(tag.metadata.callee!)) return [];
	return [{ type: 'IfStatement', test: b.id('import.meta.hot'), consequent: forward }];
}
