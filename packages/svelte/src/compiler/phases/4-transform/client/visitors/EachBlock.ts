import type * as ES from 'estree';
import type { AST } from 'svelte/compiler';
import { get_attribute_chunks } from 'upstream/utils/ast.js';
import * as b from 'upstream/utils/builders.js';
import type { ClientState, Context, Table } from '../../../../../upstream/types.ts';
import { js } from '../../../../utils/code.ts';
import { with_ignores } from '../../../../utils/state.ts';
import { with_item_functions, with_outer_lists } from '../each-items.ts';
import { is_replaceable } from '../hmr/index.ts';

export function EachBlock(
	node: AST.EachBlock,
	context: Context<ClientState>,
	upstream: Table<ClientState>
): void {
	// Upstream looks for `animate:` on the children. If the only one is a tag, it is shown the template's.
	const tag = node.body.nodes.find((child) => child.type === 'Component');
	const callee = tag?.metadata.callee;
	const body = callee?.animated ? callee.node.body : node.body;

	const visit: typeof context.visit = (child, state = context.state) => {
		if (child !== body) return context.visit(child, state);

		const statements = with_item_functions(node, { ...context, state }, () => {
			return (context.visit(node.body, state) as ES.BlockStatement).body;
		});
		return b.block(callee?.animated ? [...statements, ...forward_animation(tag!)] : statements);
	};
	upstream.EachBlock(with_ignores(node, { ...node, body }), {
		...with_outer_lists(context),
		visit
	});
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
