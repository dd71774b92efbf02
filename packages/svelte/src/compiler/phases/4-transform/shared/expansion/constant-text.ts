// With `label="Total"` at the tag, the template's `{label}` can be part of the HTML.
import type { AST } from 'svelte/compiler';
import type { Node, Scope } from '../../../../../upstream/types.ts';
import type { Expansion } from '../../../../model.ts';
import { is_safe_text, text } from '../../../../utils/markup.ts';

interface State {
	scope: Scope;
	tag?: { expansion: Expansion };
}

/** The text that `node` always renders, if it shows a prop that is a constant. */
export function constant_text(node: Node, { tag, scope }: State): string | undefined {
	if (!tag || node.type !== 'ExpressionTag' || node.expression.type !== 'Identifier') return;

	const binding = scope.get(node.expression.name);
	return binding ? tag.expansion.texts.get(binding) : undefined;
}

/**
 * Joins each constant with the text beside it. That text is joined decoded and then encoded once,
 * since the source `&` and the constant `region` would read as the entity `&reg`.
 */
export function fold_constants(nodes: Node[], state: State): Node[] {
	const folded: Node[] = [];
	let run: (AST.Text | AST.ExpressionTag)[] = [];

	function end_run(): void {
		const data = run.map((x) => (x.type === 'Text' ? x.data : constant_text(x, state))).join('');
		const has_constant = run.some(({ type }) => type === 'ExpressionTag');

		folded.push(...(has_constant && is_safe_text(data) ? [text(data)] : run));
		run = [];
	}

	for (const node of nodes) {
		if (node.type === 'Text' || constant_text(node, state) !== undefined) {
			run.push(node as AST.Text | AST.ExpressionTag);
		} else {
			end_run();
			folded.push(node);
		}
	}
	end_run();
	return folded;
}
