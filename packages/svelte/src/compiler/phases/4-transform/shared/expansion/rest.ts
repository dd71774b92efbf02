import type * as ES from 'estree';
import * as b from 'upstream/utils/builders.js';
import type { Node } from '../../../../../upstream/types.ts';
import { count, count_uses, is_named, rewrite } from './code.ts';
import { read_prop } from './props.ts';
import type { Props } from './types.ts';

/** The rest props as the properties of an object literal, in their order. */
export function rest_properties(props: Props, declared: string[]): ES.Property[] {
	return [...props.keys()]
		.filter((key) => !declared.includes(key))
		.map((key) => b.init(key, read_prop(key)));
}

function is_spread_of(node: Node, name: string): boolean {
	return node.type === 'SpreadElement' && is_named(node.argument, name);
}

/** Whether each use of a variable is `{ ...name }`, which is also how an element spreads it. */
export function is_only_spread(body: ES.BlockStatement, name: string): boolean {
	const spreads = count(
		body,
		(node, parent) => parent.type === 'ObjectExpression' && is_spread_of(node, name)
	);
	return spreads === count_uses(body, name);
}

/** `{ id, ...rest }` becomes `{ id, title: $$props.title }`. */
export function replace_spreads(
	body: ES.BlockStatement,
	name: string,
	properties: ES.Property[]
): ES.BlockStatement {
	return rewrite(body, (node) => (is_spread_of(node, name) ? properties : undefined));
}
