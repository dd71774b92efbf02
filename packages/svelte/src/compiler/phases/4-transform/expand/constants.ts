import type * as ES from 'estree';
import type { AST } from 'svelte/compiler';
import { get_attribute_chunks } from 'upstream/utils/ast.js';
import * as b from 'upstream/utils/builders.js';
import type { Scope } from '../../../../upstream/types.ts';

export interface Constant {
	value: string | number | boolean | null | undefined;
}

function is_plain(value: unknown): value is Constant['value'] {
	if (typeof value === 'number') return Number.isFinite(value) && !Object.is(value, -0);
	return value === null || ['string', 'boolean', 'undefined'].includes(typeof value);
}

export function constant_of(expression: ES.Expression, scope: Scope): Constant | null {
	const { is_known, value } = scope.evaluate(expression);
	return is_known && is_plain(value) ? { value } : null;
}

export function constant_attribute({ value }: AST.Attribute, scope: Scope): Constant | null {
	if (value === true) return { value };

	const parts = get_attribute_chunks(value).map((chunk) =>
		chunk.type === 'Text' ? { value: chunk.data } : constant_of(chunk.expression, scope)
	);

	if (parts.includes(null)) return null;
	return parts.length === 1 ? parts[0] : { value: parts.map((part) => part!.value ?? '').join('') };
}

export function build_constant({ value }: Constant): ES.Expression {
	if (value === undefined) return b.void0;

	return typeof value === 'number' && value < 0
		? { type: 'UnaryExpression', operator: '-', prefix: true, argument: b.literal(-value) }
		: b.literal(value);
}
