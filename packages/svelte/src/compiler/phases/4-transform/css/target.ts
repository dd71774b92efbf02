import type MagicString from 'magic-string';
import type { AST } from 'svelte/compiler';
import { walk } from 'zimmerframe';
import type { Rule } from '../../../../upstream/types.ts';
import type { Sheet } from '../../../model.ts';

function is_global(node: AST.CSS.Node): boolean {
	return node.type === 'PseudoClassSelector' && node.name === 'global';
}

/**
 * In an action's sheet, `target` means any element with the scope class. It keeps the specificity of
 * a type selector. Upstream adds that class, except inside `:not(…)`.
 */
export function rewrite_target({ ast, hash }: Sheet, code: MagicString): void {
	walk<AST.CSS.Node, { is_negated: boolean }>(
		ast,
		{ is_negated: false },
		{
			Rule(node, { visit, next }) {
				if ((node as Rule).metadata.is_global_block) visit(node.prelude);
				else next();
			},

			// All that follows a `:global` with no arguments is global.
			ComplexSelector({ children }, { visit }) {
				for (const selector of children.flatMap(({ selectors }) => selectors)) {
					if (!is_global(selector)) visit(selector);
					else if (!(selector as AST.CSS.PseudoClassSelector).args) break;
				}
			},

			PseudoClassSelector({ name }, { state, next }) {
				next({ is_negated: state.is_negated || name === 'not' });
			},

			TypeSelector({ name, start, end }, { state }) {
				if (name.toLowerCase() !== 'target') return;
				code.update(start, end, `:is(*, target)${state.is_negated ? `:where(.${hash})` : ''}`);
			}
		}
	);
}
