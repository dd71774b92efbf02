// The server declares its props by destructuring `$$props`. At a tag whose props are known, each
// variable can read its own.
import type * as ES from 'estree';
import * as b from 'upstream/utils/builders.js';
import type { Node } from '../../../../upstream/types.ts';
import {
	arguments_of,
	count_uses,
	is_constant,
	is_inert,
	key_of,
	rewrite
} from '../shared/expansion/code.ts';
import { is_props, read_prop, with_default } from '../shared/expansion/props.ts';
import { is_only_spread, replace_spreads, rest_properties } from '../shared/expansion/rest.ts';
import type { UnpackedBody, Props } from '../shared/expansion/types.ts';

/** The pattern in `let { a, b = 1, ...rest } = $$props`. */
function pattern_of(node: Node): ES.ObjectPattern | undefined {
	if (node.type !== 'VariableDeclaration' || node.declarations.length !== 1) return;

	const [{ id, init }] = node.declarations;
	return is_props(init) && id.type === 'ObjectPattern' ? id : undefined;
}

/** `$.bind_props($$props, { ref })` hands defaults to the bindings of the tag, which may have none. */
function binds_nothing(node: Node, props: Props): boolean {
	const args = node.type === 'ExpressionStatement' && arguments_of(node, '$.bind_props');
	if (!args || !is_props(args[0])) return false;

	return ((args[1] as ES.ObjectExpression).properties as ES.Property[]).every(
		({ key }) => !props.get(key_of(key, false)!)?.is_getter
	);
}

export function unpack_props(original: ES.BlockStatement, props: Props): UnpackedBody {
	const body = rewrite(original, (node) => (binds_nothing(node, props) ? [] : undefined));
	const spreads = new Map<string, ES.Property[]>();

	/** Nothing if the variable needs the object. Only a binding is a getter here. */
	function declare(key: string, pattern: ES.Pattern): ES.Statement[] | undefined {
		const prop = props.get(key);
		const [id, fallback] =
			pattern.type === 'AssignmentPattern' ? [pattern.left, pattern.right] : [pattern];

		if (id.type !== 'Identifier' || key in Object.prototype) return;

		// Upstream names `$$slots` and `$$events` only to keep them out of the rest.
		if (id.name.startsWith('$$')) return [];
		if (prop?.is_getter) return fallback ? undefined : [b.var(id, read_prop(key))];
		if (count_uses(body, id.name) === 0 && (!fallback || is_inert(fallback))) return [];

		if (!fallback || (prop && is_constant(prop.value))) return [b.var(id, read_prop(key))];
		return [b.var(id, prop ? with_default(read_prop(key), fallback) : fallback)];
	}

	function declare_rest(id: ES.Identifier, declared: string[]): ES.Statement[] | undefined {
		if ([...props].some(([key, { is_getter }]) => is_getter && !declared.includes(key))) return;

		const properties = rest_properties(props, declared);
		if (!is_only_spread(body, id.name)) return [b.var(id, b.object(properties))];

		spreads.set(id.name, properties);
		return [];
	}

	function open({ properties }: ES.ObjectPattern): ES.Statement[] | undefined {
		const declared: string[] = [];
		const statements: ES.Statement[] = [];

		for (const property of properties) {
			let declaration: ES.Statement[] | undefined;

			if (property.type === 'RestElement') {
				declaration = declare_rest(property.argument as ES.Identifier, declared);
			} else {
				// `$props()` allows no computed key.
				declared.push(key_of(property.key, false)!);
				declaration = declare(declared.at(-1)!, property.value);
			}

			if (!declaration) return;
			statements.push(...declaration);
		}
		return statements;
	}

	let unpacked = rewrite(body, (node) => {
		const pattern = pattern_of(node);
		return pattern && open(pattern);
	});

	for (const [name, properties] of spreads) unpacked = replace_spreads(unpacked, name, properties);
	return { body: unpacked };
}
