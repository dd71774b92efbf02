import type { AST } from 'svelte/compiler';
import * as b from 'upstream/utils/builders.js';
import type { AnalysisState, Context, Table } from '../../../../upstream/types.ts';
import { is_effect_tag } from '../effect-tags.ts';

export function DeclarationTag(
	node: AST.DeclarationTag,
	context: Context<AnalysisState>,
	upstream: Table<AnalysisState>
): void {
	if (!is_effect_tag(node)) return void upstream.DeclarationTag(node, context);

	// Upstream meets the effect as a statement, in the place of the declaration.
	const visit: typeof context.visit = (_, state) => context.visit(b.stmt(node.expression), state);
	upstream.DeclarationTag(node, { ...context, visit });
}
