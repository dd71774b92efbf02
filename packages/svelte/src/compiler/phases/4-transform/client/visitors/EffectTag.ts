import type * as ES from 'estree';
import type { AST } from 'svelte/compiler';
import { add_async_declaration } from 'upstream/phases/3-transform/client/visitors/DeclarationTag.js';
import * as b from 'upstream/utils/builders.js';
import type { ClientState, Context } from '../../../../../upstream/types.ts';
import type { EffectTag } from '../../../2-analyze/effect-tags.ts';

/**
 * An effect may read a `{@const}` below it, and upstream learns how to read a constant when it meets
 * the tag. So each effect leaves an empty call in its place, until the fragment's last constant.
 */
const unfinished = new WeakMap<ClientState, Map<ES.Expression, EffectTag>>();

export function EffectTag(node: EffectTag, context: Context<ClientState>): void {
	const { state } = context;
	const { metadata } = node;

	// In `$effect(await create())`, upstream has to see the `await` to restore the context after it.
	const is_early = !metadata.expression.has_await && is_above_constant(node, context);
	const call = is_early ? b.call('') : (context.visit(node.expression) as ES.Expression);
	if (is_early) unfinished.set(state, (unfinished.get(state) ?? new Map()).set(call, node));

	if (metadata.promises_id) add_async_declaration(context, metadata, [], [b.stmt(call)]);
	else state.consts.push(b.stmt(call));
}

/** After a `{@const}`. */
export function finish_effects(node: AST.ConstTag, context: Context<ClientState>): void {
	const calls = unfinished.get(context.state);
	if (!calls || is_above_constant(node, context)) return;

	for (const [call, { expression }] of calls) Object.assign(call, context.visit(expression));
}

function is_above_constant(
	node: EffectTag | AST.ConstTag,
	{ path }: Context<ClientState>
): boolean {
	const { nodes } = path.at(-1) as AST.Fragment;
	return nodes.findLastIndex(({ type }) => type === 'ConstTag') > nodes.indexOf(node);
}
