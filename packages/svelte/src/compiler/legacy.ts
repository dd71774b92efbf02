import type { AST } from 'svelte/compiler';
import type { Node, Table, Walk } from '../upstream/types.ts';

/** Tools that read the legacy AST crash on a node that they do not know, but skip a comment. */
export function walk_legacy(
	walk: Walk<null>,
	source: string,
	root: AST.Root,
	state: null,
	visitors: Table<null>
): Node {
	if (!root.metadata.has_templates) return walk(root, state, visitors);

	return walk(root, state, {
		...visitors,
		InlineTemplate({ start, end }) {
			return { type: 'Comment', start, end, data: source.slice(start, end), ignores: [] } as Node;
		}
	});
}
