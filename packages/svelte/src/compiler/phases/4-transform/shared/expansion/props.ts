// A call hands its props over in an object. Where the body only reads from that object, each read
// becomes what the object would have returned: a getter's expression, or a value that was stored.
import type * as ES from 'estree';
import * as b from 'upstream/utils/builders.js';
import type { Node } from '../../../../../upstream/types.ts';
import { every_child, map_children } from '../../../../utils/copy.ts';
import { foreign, fresh_id } from './hygiene.ts';
import type { ExpandedTag } from './types.ts';

function is_props(node: Node | null | undefined): boolean {
	return node?.type === 'Identifier' && node.name === '$$props';
}

function key_of(key: Node, computed: boolean): string | undefined {
	if (key.type === 'Literal') return String(key.value);
	return key.type === 'Identifier' && !computed ? key.name : undefined;
}

/** The key in `$$props.key`. */
function read_key(node: Node): string | undefined {
	if (node.type !== 'MemberExpression' || !is_props(node.object)) return;
	return key_of(node.property, node.computed);
}

/** The variables and keys in the server's `let { a, b: c } = $$props`, if there is no default or rest. */
function destructured(node: Node): [ES.Identifier, string][] | undefined {
	if (node.type !== 'VariableDeclaration' || node.declarations.length !== 1) return;

	const [{ id, init }] = node.declarations;
	if (!is_props(init) || id.type !== 'ObjectPattern') return;

	const entries = id.properties.flatMap((property): [ES.Identifier, string][] => {
		if (property.type !== 'Property' || property.value.type !== 'Identifier') return [];
		const key = key_of(property.key, property.computed);
		return key === undefined ? [] : [[property.value, key]];
	});
	return entries.length === id.properties.length ? entries : undefined;
}

/** `$.push($$props, true)`. In runes mode, a context reads only `$$events` from its props. */
function is_runes_context(node: Node): node is ES.SimpleCallExpression {
	if (node.type !== 'CallExpression' || node.callee.type !== 'Identifier') return false;
	const [props, runes] = node.arguments;
	return node.callee.name === '$.push' && is_props(props) && (runes as ES.Literal).value === true;
}

/** The places where `object.key` is more than a read. A callee gets the object as `this`. */
function needs_object(parent: Node, key: string): boolean {
	if (parent.type === 'UnaryExpression') return parent.operator === 'delete';
	if (parent.type === 'CallExpression') return key === 'callee';
	if (parent.type === 'AssignmentExpression') return key === 'left';
	return parent.type === 'UpdateExpression' || key === 'tag';
}

/** The keys that `body` reads, or `null` if it uses the object in any other way. */
function find_reads(body: Node, has_events: boolean): Set<string> | null {
	const keys = new Set<string>();

	function visit(parent: Node): boolean {
		return every_child(parent, (node, position) => {
			if (node.type === 'ForeignStatement' || (is_runes_context(node) && !has_events)) return true;

			const key = read_key(node);
			const read = key === undefined ? destructured(node)?.map(([, key]) => key) : [key];
			if (!read) return !is_props(node) && visit(node);

			for (const key of read) keys.add(key);
			return !needs_object(parent, position) && !read.some((key) => key in Object.prototype);
		});
	}
	return visit(body) ? keys : null;
}

interface Prop {
	value: ES.Expression;
	is_getter: boolean;
}

/** `null` unless the object is a literal of plain values and one-line getters. */
function read_object(object: ES.Expression): Map<string, Prop> | null {
	if (object.type !== 'ObjectExpression') return null;
	const props = new Map<string, Prop>();

	for (const property of object.properties) {
		if (property.type !== 'Property') return null;
		if (property.kind === 'set') continue;

		const key = key_of(property.key, property.computed);
		if (key === undefined || key === '__proto__' || props.has(key)) return null;

		if (property.kind === 'init') {
			props.set(key, { value: property.value as ES.Expression, is_getter: false });
			continue;
		}

		const [first] = (property.value as ES.FunctionExpression).body.body;
		if (first.type !== 'ReturnStatement') return null;
		props.set(key, { value: first.argument!, is_getter: true });
	}
	return props;
}

/** Whether evaluating `node` can neither throw nor have an effect. */
function is_inert(node: Node): boolean {
	if (node.type === 'ObjectExpression') {
		return node.properties.every((x) => x.type === 'Property' && !x.computed && is_inert(x.value));
	}
	return ['Literal', 'ArrowFunctionExpression', 'FunctionExpression'].includes(node.type);
}

/** Gives `body` the props in `object`. `setup` evaluates what the object would, and runs first. */
export function pass_props(
	object: ES.Expression,
	body: ES.Statement[],
	tag: ExpandedTag
): { setup: ES.Statement[]; body: ES.Statement[] } {
	const { unit } = tag.expansion.profile.template;
	const block = b.block(body);
	const setup: ES.Statement[] = [];

	const store = (hint: string, value: ES.Expression): ES.Identifier => {
		const id = fresh_id(hint, unit);
		setup.push(b.var(id, value));
		return id;
	};

	const props = read_object(object);
	const keys = props && find_reads(block, props.has('$$events'));
	const kept = keys ? null : store('props', object);
	const values = new Map<string, ES.Expression>();

	for (const [key, { value, is_getter }] of keys ? props! : []) {
		// A regular expression is a new object at each evaluation.
		if (is_getter || (value.type === 'Literal' && !('regex' in value))) values.set(key, value);
		else if (keys!.has(key) || !is_inert(value)) values.set(key, store(key, value));
	}

	const read = (key: string): ES.Expression => foreign(tag, [values.get(key) ?? b.void0]);

	function visit(node: Node): Node | Node[] {
		if (node.type === 'ForeignStatement') return node;
		if (kept) return is_props(node) ? kept : map_children(node, visit);

		if (is_runes_context(node)) return { ...node, arguments: [b.object([]), node.arguments[1]] };

		const key = read_key(node);
		if (key !== undefined) return read(key);

		const variables = destructured(node)?.map(([id, key]) => b.var(id, read(key)));
		return variables ?? map_children(node, visit);
	}

	return { setup, body: (visit(block) as ES.BlockStatement).body };
}
