import type { AST } from 'svelte/compiler';
import type { AnalysisState, Context, Table } from '../../../../upstream/types.ts';

export function ConstTag(
	node: AST.ConstTag,
	context: Context<AnalysisState>,
	upstream: Table<AnalysisState>
): void {
	// Upstream allows no `{@const}` at the top level of a file, but an action has no other place.
	if (context.state.analysis.unit!.is_action && context.path.length === 1) {
		const path = [{ type: 'SnippetBlock' } as AST.SnippetBlock, ...context.path];
		return void upstream.ConstTag(node, { ...context, path });
	}

	if (!node.metadata.from_let) return void upstream.ConstTag(node, context);

	// This tag stands for `let:x={{ a, b }}`. Upstream would look for `{@const` in the source.
	const [{ id, init }] = node.declaration.declarations;
	const state = { ...context.state, expression: node.metadata.expression };
	context.visit(id, state);
	context.visit(init, state);
}
