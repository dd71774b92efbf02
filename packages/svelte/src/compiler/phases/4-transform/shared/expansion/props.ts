// A call hands its props over in an object. Where the body only reads from that object, each read
// becomes what the object would have returned: a getter's expression, or a value that was stored.
import type * as ES from 'estree';
import * as b from 'upstream/utils/builders.js';
import type { Node } from '../../../../../upstream/types.ts';
import { every_child } from '../../../../utils/copy.ts';
import {
	arguments_of,
	can_copy,
	is_constant,
	is_inert,
	is_named,
	key_of,
	rewrite
} from './code.ts';
import { caller_code, fresh_id } from './hygiene.ts';
import type { ExpandedTag, UnpackedBody, Props } from './types.ts';

export function is_props(node: Node | null | undefined): boolean {
	return is_named(node, '$$props');
}

/** `$$props.key` */
export function read_prop(key: string): ES.Expression {
	return b.member(b.id('$$props'), b.literal(key), true);
}

/** `value` is named twice, so it must be a variable or a prop that is no getter. */
export function with_default(value: ES.Expression, fallback: ES.Expression): ES.Expression {
	return b.conditional(b.binary('===', value, b.void0), fallback, value);
}

/** The key in `$$props.key`. */
function read_key(node: Node): string | undefined {
	if (node.type !== 'MemberExpression' || !is_props(node.object)) return;
	return key_of(node.property, node.computed);
}

/** `$.push($$props, true)`. In runes mode, a context reads only `$$events` from its props. */
function is_runes_context(node: Node): node is ES.SimpleCallExpression {
	const [props, runes] = (node.type === 'CallExpression' && arguments_of(node, '$.push')) || [];
	return is_props(props) && (runes as ES.Literal).value === true;
}

/** The places where `object.key` is more than a read. */
function is_write(parent: Node, position: string): boolean {
	if (parent.type === 'UnaryExpression') return parent.operator === 'delete';
	if (parent.type === 'UpdateExpression') return true;
	return position === 'left' && !['BinaryExpression', 'LogicalExpression'].includes(parent.type);
}

/** A callee gets the object as `this`, which an arrow function ignores. */
function may_see_this(key: string, props: Props): boolean {
	return props.has(key) && props.get(key)!.value.type !== 'ArrowFunctionExpression';
}

/** How often `body` reads each key, or `null` if it uses the object in any other way. */
function find_reads(body: Node, props: Props): Map<string, number> | null {
	const keys = new Map<string, number>();

	function visit(parent: Node): boolean {
		return every_child(parent, (node, position) => {
			if (node.type === 'CallerStatement') return true;
			if (is_runes_context(node) && !props.has('$$events')) return true;

			const key = read_key(node);
			if (key === undefined) return !is_props(node) && visit(node);

			keys.set(key, (keys.get(key) ?? 0) + 1);
			if (key in Object.prototype || is_write(parent, position)) return false;

			const is_called = position === 'tag' || position === 'callee';
			return !is_called || !may_see_this(key, props);
		});
	}
	return visit(body) ? keys : null;
}

/** `null` unless the object is a literal of plain values, one-line getters and their setters. */
function read_object(object: ES.Expression): Props | null {
	if (object.type !== 'ObjectExpression') return null;
	const props: Props = new Map();

	for (const property of object.properties) {
		if (property.type !== 'Property') return null;

		const key = key_of(property.key, property.computed);
		if (key === undefined || key === '__proto__') return null;

		if (property.kind === 'set' && props.has(key)) {
			props.get(key)!.setter = property;
		} else if (props.has(key)) {
			return null;
		} else if (property.kind === 'init') {
			props.set(key, { value: property.value as ES.Expression, is_getter: false });
		} else {
			const [first] = (property.value as ES.FunctionExpression).body.body;
			if (first.type !== 'ReturnStatement') return null;
			props.set(key, { value: first.argument!, is_getter: true });
		}
	}
	return props;
}

/**
 * Gives `body` the props in `object`. `setup` evaluates what the object would, and runs first.
 * `open` turns the declaration of the props into reads, as far as it can.
 */
export function pass_props(
	object: ES.Expression,
	body: ES.BlockStatement,
	tag: ExpandedTag,
	unpack: (props: Props) => UnpackedBody
): { setup: ES.Statement[]; body: ES.Statement[] } {
	const { template, is_read_early } = tag.expansion.profile;
	const setup: ES.Statement[] = [];

	const store = (hint: string, value: ES.Expression): ES.Identifier => {
		const id = fresh_id(hint, template.unit);
		setup.push(b.var(id, value));
		return id;
	};

	const props = is_read_early ? null : read_object(object);
	const unpacked = props && unpack(props);
	const keys = unpacked && find_reads(unpacked.body, props);

	if (!keys) {
		const kept = store('props', object);
		return { setup, body: rewrite(body, (node) => (is_props(node) ? kept : undefined)).body };
	}

	const values = new Map<string, ES.Expression>();

	for (const [key, { value, is_getter }] of props) {
		const reads = keys.get(key) ?? 0;
		const is_copied = can_copy(value, reads);

		if (is_getter) values.set(key, is_copied ? value : b.call(store(key, b.arrow([], value))));
		else if (is_constant(value)) values.set(key, is_copied ? value : store(key, value));
		else if (reads > 0 || !is_inert(value)) values.set(key, store(key, value));
	}

	const direct = rewrite(unpacked.body, (node) => {
		if (is_runes_context(node)) return { ...node, arguments: [b.object([]), node.arguments[1]] };

		const key = read_key(node);
		return key === undefined ? undefined : caller_code(tag, [values.get(key) ?? b.void0]);
	});

	unpacked.accept?.();
	return { setup, body: direct.body };
}
