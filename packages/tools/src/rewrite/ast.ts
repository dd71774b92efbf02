import type * as ES from 'estree';
import type { AST } from 'svelte/compiler';
import { walk } from 'zimmerframe';
import type { Span } from '#shared/lines';

/** The TypeScript nodes that Svelte's parser yields and its types leave out. */
export interface TsNode {
	type: `TS${string}`;
	expression?: Node;
}

export type Node = AST.SvelteNode | TsNode;
export type Tag = AST.Component | AST.SvelteComponent | AST.SvelteSelf;
export type Element = AST.RegularElement | AST.SvelteElement;

/** Every node of a parsed file has offsets, though ESTree's types do not say so. */
export function span(node: object): Span {
	const { start, end } = node as Span;
	return { start, end };
}

export function contains(outer: object, inner: object): boolean {
	return span(outer).start <= span(inner).start && span(inner).end <= span(outer).end;
}

export function is_typescript(node: Node): node is TsNode {
	return node.type.startsWith('TS');
}

/** Whether there is TypeScript below `root`, outside the nodes that `skips` picks. */
export function has_typescript(root: Node, skips?: (node: Node) => boolean): boolean {
	let found = false;
	each_node(root, (node) => {
		found ||= is_typescript(node);
		return !found && !skips?.(node);
	});
	return found;
}

export function is_tag(node: Node): node is Tag {
	return node.type === 'Component' || node.type === 'SvelteComponent' || node.type === 'SvelteSelf';
}

export function is_element(node: Node): node is Element {
	return node.type === 'RegularElement' || node.type === 'SvelteElement';
}

/** Calls `visit` with `root` and all below it. Returning `false` skips a node's children. */
export function each_node(root: Node, visit: (node: Node) => boolean | void): void {
	walk(root, null, { _: (node, { next }) => void (visit(node) !== false && next()) });
}

/** The first `await` that is not inside a function. */
export function find_await(root: Node): Node | undefined {
	let found: Node | undefined;
	each_node(root, (node) => {
		if (node.type === 'AwaitExpression') found ??= node;
		return !found && !node.type.includes('Function');
	});
	return found;
}

/** A part that only TypeScript nodes have, such as `typeAnnotation`. */
export function ts_part(node: object, key: string): Node | undefined {
	return (node as Record<string, Node | undefined>)[key];
}

/** Like `ts_part`, for a list such as `members`. */
export function ts_list(node: object | undefined, key: string): Node[] {
	return (node as Record<string, Node[] | undefined> | undefined)?.[key] ?? [];
}

export function find_attribute(
	node: { attributes: readonly Node[] },
	name: string
): AST.Attribute | undefined {
	return node.attributes.find(
		(each): each is AST.Attribute => each.type === 'Attribute' && each.name === name
	);
}

/** The value of an attribute that holds only text. */
export function static_attribute(
	node: { attributes: readonly Node[] },
	name: string
): string | undefined {
	const value = find_attribute(node, name)?.value;
	if (!Array.isArray(value) || !value.every((part) => part.type === 'Text')) return undefined;
	return value.map((part) => part.data).join('');
}

export function static_string(node: Node): string | undefined {
	if (node.type === 'Literal' && typeof node.value === 'string') return node.value;
	if (node.type === 'TemplateLiteral' && node.expressions.length === 0) {
		return node.quasis[0].value.cooked ?? undefined;
	}
}

/** The source of a call's callee, such as `$state.raw`. */
export function callee_name(node: Node | null | undefined): string | undefined {
	if (!node) return undefined;
	if (is_typescript(node)) return callee_name(node.expression);
	if (node.type !== 'CallExpression') return undefined;

	const { callee } = node;
	if (callee.type === 'Identifier') return callee.name;
	if (callee.type !== 'MemberExpression') return undefined;
	const { object, property } = callee;
	if (object.type === 'Identifier' && property.type === 'Identifier') {
		return `${object.name}.${property.name}`;
	}
}

export function specifier_name(node: ES.Identifier | ES.Literal): string {
	return node.type === 'Identifier' ? node.name : String(node.value);
}
