import type * as ES from 'estree';
import type { AST } from 'svelte/compiler';
import * as b from 'upstream/utils/builders.js';
import type { Template } from '../../../model.ts';
import { build_lookup } from './lookup.ts';
import type { Item } from './program.ts';

/**
 * Puts a template's statements where they belong, and with a fragment's first template its lookups.
 * `local` takes what is created where it is defined.
 */
export function place_definition(
	template: Template,
	statements: Item[],
	local: ES.Statement[],
	is_local = !template.top_level
): void {
	const { module_level, instance_level } = template.unit.output;
	const { definitions, lookups } = template.names;
	const unhoisted: Item[] = is_local ? local : instance_level;

	(template.hoisted ? module_level : unhoisted).push(...statements);

	if (template === definitions[0]) {
		for (const lookup of lookups.values()) {
			(lookup.hoisted ? module_level : unhoisted).push(...build_lookup(lookup));
		}
	}
}

/** The untransformed expression that hands a template to the target of its `bind:this`. */
export function build_binding({ expression }: AST.BindDirective, id: ES.Identifier): ES.Expression {
	return expression.type === 'SequenceExpression'
		? b.call(expression.expressions[1], b.id(id.name))
		: b.assignment('=', expression, b.id(id.name));
}
