import type * as ES from 'estree';
import { build_attribute_value } from 'upstream/phases/3-transform/server/visitors/shared/utils.js';
import { extract_identifiers } from 'upstream/utils/ast.js';
import * as b from 'upstream/utils/builders.js';
import type { Context, ServerState } from '../../../../../upstream/types.ts';
import type { Prologue as Node } from '../../../../model.ts';
import { read_as } from '../../shared/read.ts';

/**
 * Evaluates an expanded template's props and constants as a call would: once, in order, at its tag.
 * As one expression that yields no text, they do not split the string that is being built.
 */
export function Prologue(node: Node, context: Context<ServerState>): void {
	const { state } = context;
	const variables: ES.Identifier[] = [];
	const steps: ES.Expression[] = [];

	for (const { attribute, binding } of node.props) {
		const value = build_attribute_value(attribute.value, context, (x) => x, false, true);

		if (value.type === 'Identifier' && state.scope.get(value.name)?.reassigned === false) {
			if (binding) read_as(binding, value);
		} else if (binding) {
			variables.push(binding.node);
			steps.push(b.assignment('=', binding.node, value));
		} else {
			steps.push(value);
		}
	}

	for (const { declaration } of node.constants) {
		const [{ id, init }] = declaration.declarations;
		variables.push(...extract_identifiers(id));
		steps.push(
			b.assignment('=', context.visit(id) as ES.Pattern, context.visit(init) as ES.Expression)
		);
	}

	if (variables.length > 0) {
		state.init.push(
			b.declaration(
				'let',
				variables.map(({ name }) => b.declarator(b.id(name)))
			)
		);
	}
	if (steps.length > 0) state.template.push(b.sequence([...steps, b.literal('')]));
}
