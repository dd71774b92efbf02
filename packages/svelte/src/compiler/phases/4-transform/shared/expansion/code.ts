// Ways to search and rewrite the generated code of a template's body. They leave the caller's alone.
import type * as ES from 'estree';
import type { Node } from '../../../../../upstream/types.ts';
import { every_child, map_children } from '../../../../utils/copy.ts';
import { text_bytes } from '../../../3-expand/bytes.ts';

export function is_named(node: Node | null | undefined, name: string): boolean {
	return node?.type === 'Identifier' && node.name === name;
}

/** The arguments of `node`, if it calls `callee`. Upstream writes `$.get` as one identifier. */
export function arguments_of(
	node: Node | null | undefined,
	callee: string
): ES.Expression[] | undefined {
	const call = node?.type === 'ExpressionStatement' ? node.expression : node;
	if (call?.type !== 'CallExpression' || !is_named(call.callee, callee)) return;
	return call.arguments as ES.Expression[];
}

/**
 * What upstream has generated for a tag, as one list. If a prop was awaited, the list is inside the
 * callback of `wait`. A tag is expanded only where there is nothing left to wait for.
 */
export function statements_of_call(node: ES.Statement, wait: string): ES.Statement[] {
	const callback = arguments_of(node, wait)?.at(-1) as ES.ArrowFunctionExpression | undefined;
	const inner = (callback?.body ?? node) as ES.Statement;

	if (inner.type === 'BlockStatement')
		return inner.body.flatMap((x) => statements_of_call(x, wait));
	return inner.type === 'EmptyStatement' ? [] : [inner];
}

/** The name of a variable or of a runtime function, which our own code writes as a member of `$`. */
export function callee_name({ callee }: ES.CallExpression): string {
	if (callee.type === 'MemberExpression' && is_named(callee.object, '$')) {
		return `$.${key_of(callee.property, callee.computed)}`;
	}
	return callee.type === 'Identifier' ? callee.name : '';
}

export function key_of(key: Node, computed: boolean): string | undefined {
	if (key.type === 'Literal') return String(key.value);
	return key.type === 'Identifier' && !computed ? key.name : undefined;
}

/** A regular expression is left out, since it is a new object at each evaluation. */
export function is_constant(node: Node): node is ES.SimpleLiteral {
	return node.type === 'Literal' && !('regex' in node);
}

/** The bytes of a literal or of a path from one variable, such as `$.get(item).name`. */
function path_length(node: Node): number {
	if (node.type === 'Identifier') return node.name.length;
	if (is_constant(node)) return text_bytes(String(node.value)) + 2;

	if (node.type === 'MemberExpression' && (!node.computed || is_constant(node.property))) {
		return path_length(node.object) + path_length(node.property) + 1;
	}
	if (node.type === 'CallExpression' && node.arguments.length < 2) {
		return [node.callee, ...node.arguments].reduce((sum, x) => sum + path_length(x), 2);
	}
	return Infinity;
}

/** Whether a value is short enough to be copied to each of its reads. If not, it is bound once. */
export function can_copy(node: Node, reads: number): boolean {
	if (reads < 2) return true;

	// A variable in its place would take about eight bytes.
	return (reads - 1) * (path_length(node) - 8) <= 24;
}

/** Whether evaluating `node` can neither throw nor have an effect. */
export function is_inert(node: Node): boolean {
	if (node.type === 'ObjectExpression') {
		return node.properties.every((x) => x.type === 'Property' && !x.computed && is_inert(x.value));
	}
	if (node.type === 'UnaryExpression') return node.operator === 'void' && is_inert(node.argument);
	return ['Literal', 'ArrowFunctionExpression', 'FunctionExpression'].includes(node.type);
}

export function count(root: Node, test: (node: Node, parent: Node) => boolean): number {
	let total = 0;

	function visit(parent: Node): boolean {
		return every_child(parent, (node) => {
			if (test(node, parent)) total += 1;
			return node.type === 'CallerStatement' || visit(node);
		});
	}
	visit(root);
	return total;
}

/** How often a variable of the body is named, apart from its declaration. Namesakes count too. */
export function count_uses(root: Node, name: string): number {
	return count(root, (node) => is_named(node, name)) - 1;
}

/** A copy of `root`, in which each node that `replace` has an answer for is replaced. */
export function rewrite<T extends Node>(
	root: T,
	replace: (node: Node) => Node | Node[] | undefined
): T {
	return map_children(root, (node) =>
		node.type === 'CallerStatement' ? node : (replace(node) ?? rewrite(node, replace))
	);
}
