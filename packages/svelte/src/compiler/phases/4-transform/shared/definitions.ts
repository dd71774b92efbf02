import type * as ES from 'estree';
import type { AST } from 'svelte/compiler';
import * as b from 'upstream/utils/builders.js';
import type { Template } from '../../../model.ts';
import { with_ignores } from '../../../utils/state.ts';
import { build_lookup } from './lookup.ts';
import type { Item } from './program.ts';

/** Puts a template's statements and its lookups where they belong. `local` is for a nested one. */
export function place_definition(template: Template, statements: Item[], local: Item[]): void {
	const { module_level, instance_level } = template.unit.output;
	const unhoisted = template.top_level ? instance_level : local;

	(template.hoisted ? module_level : unhoisted).push(...statements);

	for (const lookup of template.names.lookups.values()) {
		if (lookup.beside !== template) continue;
		(lookup.hoisted ? module_level : unhoisted).push(...build_lookup(lookup));
	}
}

/** The untransformed expression that hands a template to the place in its `bind:this`. */
export function build_binding(bind: AST.BindDirective, id: ES.Identifier): ES.Expression {
	const { expression } = bind;

	return expression.type === 'SequenceExpression'
		? b.call(expression.expressions[1], b.id(id.name))
		: with_ignores(bind, b.assignment('=', expression, b.id(id.name)));
}
