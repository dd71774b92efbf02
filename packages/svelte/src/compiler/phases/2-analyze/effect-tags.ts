// `{$effect(…)}` is parsed as an expression tag, but is a statement among the declaration tags. So it
// is compiled as a declaration tag that declares nothing, which gives it their order, their white
// space and their way of waiting for an `await`.
import type * as ES from 'estree';
import type { AST } from 'svelte/compiler';
import { get_rune } from 'upstream/phases/scope.js';
import * as b from 'upstream/utils/builders.js';
import type { Node, Scope } from '../../../upstream/types.ts';
import * as e from '../../errors.ts';

export interface EffectTag extends AST.DeclarationTag {
	expression: ES.Expression;
}

export function is_effect_tag(node: Node): node is EffectTag {
	return node.type === 'DeclarationTag' && 'expression' in node;
}

/** The `$effect` in `$effect(…)` or `$effect.pre(…)`. Only a scope can tell whether it is the rune. */
export function effect_name(expression: ES.Expression): ES.Identifier | null {
	if (expression.type !== 'CallExpression') return null;

	const { callee } = expression;
	const is_pre =
		callee.type === 'MemberExpression' &&
		!callee.computed &&
		(callee.property as ES.Identifier).name === 'pre';

	const id = is_pre ? callee.object : callee;
	return id.type === 'Identifier' && id.name === '$effect' ? id : null;
}

export function as_declaration(tag: AST.ExpressionTag): EffectTag {
	return { ...tag, type: 'DeclarationTag', declaration: b.declaration('const', []) };
}

/** Marks the effect tags of a body. It runs once upstream has told the stores from the runes. */
export function lower_effect_tags(body: AST.Fragment, scope: Scope, is_action: boolean): void {
	for (const node of body.nodes) {
		const id = node.type === 'ExpressionTag' && effect_name(node.expression);
		if (!id) continue;

		if (get_rune(node.expression, scope)) {
			// In place, since the path of each reference in the tag holds this node.
			Object.assign(node, as_declaration(node));
		} else if (is_action) {
			e.action_invalid_markup(
				id,
				'An action renders nothing, but here `$effect` reads a store called `effect`',
				'For an effect, use runes mode and rename any variable called `effect`'
			);
		}
	}
}
