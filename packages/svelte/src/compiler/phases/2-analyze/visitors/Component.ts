import type { AST } from 'svelte/compiler';
import { svelte_self_invalid_placement } from 'upstream/errors.js';
import { filename, UNKNOWN_FILENAME } from 'upstream/state.js';
import { svelte_self_deprecated } from 'upstream/warnings.js';
import type { AnalysisState, Context, Table } from '../../../../upstream/types.ts';
import { allow_slot_attributes } from '../deprecations.ts';
import { check_tag } from '../misspellings.ts';

/** The nodes that can end a recursion, one of which must surround a `<svelte:self>`. */
const CONDITIONAL = ['IfBlock', 'EachBlock', 'Component', 'SnippetBlock'];

export function Component(
	node: AST.Component,
	context: Context<AnalysisState>,
	upstream: Table<AnalysisState>
): void {
	const { is_self, callee } = node.metadata;

	// `<svelte:self>` has become a tag of its template, so upstream no longer checks its place.
	if (is_self) {
		const inside = context.path.slice(context.path.indexOf(callee!.node) + 1);
		if (!inside.some(({ type }) => CONDITIONAL.includes(type))) svelte_self_invalid_placement(node);

		const is_known = filename !== UNKNOWN_FILENAME;
		svelte_self_deprecated(node, {
			name: is_known ? context.state.analysis.name : 'Self',
			basename: is_known ? filename.split('/').at(-1)! : 'Self.svelte'
		});
	}

	check_tag(node, context);
	allow_slot_attributes(node);
	upstream.Component(node, context);
}
