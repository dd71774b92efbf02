// `$.attributes({ … })` checks each name at each render. Once the rest props are known, the object
// is a literal, and only its values are left to check.
import type * as ES from 'estree';
import { attr, to_class } from 'upstream/../internal/shared/attributes.js';
import { is_boolean_attribute } from 'upstream/../utils.js';
import { build_template } from 'upstream/phases/3-transform/server/visitors/shared/utils.js';
import * as b from 'upstream/utils/builders.js';
import type { Unit } from '../../../model.ts';
import { js_expression } from '../../../utils/code.ts';
import { arguments_of, is_constant, rewrite } from '../shared/expansion/code.ts';
import { entries_of, store_values } from '../shared/expansion/spread.ts';
import { pushed_string } from './writes.ts';

/** `value` is a constant or a variable. */
function write(name: string, value: ES.Expression, hash: string | undefined): ES.Expression {
	if (name.startsWith('on')) return b.literal('');

	if (name === 'class') {
		if (is_constant(value)) return b.literal(attr(name, to_class(value.value, hash)));

		const scope_class = hash !== undefined && b.literal(hash);
		const text = b.call('$.attr_class', value, scope_class);
		const other = b.call('$.attributes', b.object([b.init(name, value)]), scope_class);
		return js_expression`typeof ${value} === 'string' ? ${text} : ${other}`;
	}

	const is_boolean = is_boolean_attribute(name);
	if (is_constant(value)) return b.literal(attr(name, value.value, is_boolean));

	const text = b.call('$.attr', b.literal(name), value, is_boolean && b.literal(true));
	return js_expression`typeof ${value} === 'function' ? '' : ${text}`;
}

/** The parts of a string that stand for `$.attributes({ … })`. Their variables go to `variables`. */
function resolve(node: ES.Expression, variables: ES.Statement[], unit: Unit): ES.Expression[] {
	// Further arguments are directives, and the flags of an `<input>` or another namespace.
	const [object, hash, ...others] = arguments_of(node, '$.attributes') ?? [];
	const entries = object && others.length === 0 && entries_of(object);
	if (!entries) return [node];

	const { stored, values } = store_values(entries, !!hash, unit);
	const scope_class = (hash as ES.SimpleLiteral | undefined)?.value as string | undefined;
	const parts = [...values].map(([name, value]) => write(name, value, scope_class));
	if (stored.length === 0) return parts;

	variables.push(...stored.map(([id]) => b.let(id)));

	// The values are evaluated with the first part that is not plain text.
	const first = Math.max(
		0,
		parts.findIndex(({ type }) => type !== 'Literal')
	);
	const assignments = stored.map(([id, value]) => b.assignment('=', id, value));
	return parts.with(first, b.sequence([...assignments, parts[first]]));
}

export function resolve_spreads(statements: ES.Statement[], unit: Unit): ES.Statement[] {
	const variables: ES.Statement[] = [];

	const { body } = rewrite(b.block(statements), (node) => {
		const string = pushed_string(node);
		if (!string?.expressions.some((each) => arguments_of(each, '$.attributes'))) return;

		return build_template(
			string.quasis.flatMap(({ value, tail }, i) => [
				b.literal(value.cooked!),
				...(tail ? [] : resolve(string.expressions[i], variables, unit))
			])
		);
	});
	return [...variables, ...body];
}
