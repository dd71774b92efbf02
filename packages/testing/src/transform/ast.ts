import type * as ESTree from 'estree';
import type { AST } from 'svelte/compiler';
import type { Span } from '#shared/lines';

/** Gives every node below `T` the offsets that all of our parsers set. */
type Located<T> = T extends { type: string }
	? { [Key in keyof T]: Located<T[Key]> } & Span
	: T extends (infer Item)[]
		? Located<Item>[]
		: T;

/** The part of `<svelte:template>` that matters here. Stock Svelte's types do not have it. */
interface InlineTemplate {
	type: 'InlineTemplate';
	id: { name: string } | null;
	action: boolean;
	attributes: AST.SvelteFragment['attributes'];
	fragment: AST.Fragment;
	instance: AST.Script | null;
}

type Markup = Exclude<AST.TemplateNode | AST.Fragment | AST.Script, { type: 'InlineTemplate' }>;

export type Node = Located<ESTree.Node | Markup | InlineTemplate>;
export type NodeOf<Type extends Node['type']> = Extract<Node, { type: Type }>;
export type Program = NodeOf<'Program'>;

const NOT_CHILDREN = new Set([
	'loc',
	'name_loc',
	'extra',
	'metadata',
	'css',
	'options',
	'comments'
]);

/** Unlike zimmerframe, this tells `visit` under which key a child stands. */
export function each_child(node: object, visit: (child: Node, key: string) => void): void {
	for (const key in node) {
		const value: unknown = node[key as keyof object];
		if (typeof value !== 'object' || NOT_CHILDREN.has(key)) continue;

		for (const child of Array.isArray(value) ? value : [value]) {
			if (typeof child?.type === 'string') visit(child, key);
		}
	}
}

/** A copy of a node, with each child replaced. */
export function map_children(node: object, replace: (child: Node) => unknown) {
	const map = (value: Node | null) => (typeof value?.type === 'string' ? replace(value) : value);
	const copy: Record<string, unknown> = {};

	for (const key in node) {
		const value = node[key as keyof object] as Node | Node[];
		if (!NOT_CHILDREN.has(key)) copy[key] = Array.isArray(value) ? value.map(map) : map(value);
	}
	return copy;
}

export function some_node(node: Node, test: (node: Node) => boolean): boolean {
	let found = test(node);
	each_child(node, (child) => (found ||= some_node(child, test)));
	return found;
}

export function is_type_only(node: Node): boolean {
	return 'importKind' in node && node.importKind === 'type';
}

/** The name in `import { name }` or `export { name }`, which may be written as a string. */
export function name_of(node: NodeOf<'Identifier' | 'Literal'>): string {
	return node.type === 'Identifier' ? node.name : String(node.value);
}

/** What an import specifier takes from its module: a name, `default` or `*`. */
export function imported_name(node: NodeOf<'ImportDeclaration'>['specifiers'][number]): string {
	if (node.type === 'ImportSpecifier') return name_of(node.imported);
	return node.type === 'ImportDefaultSpecifier' ? 'default' : '*';
}
