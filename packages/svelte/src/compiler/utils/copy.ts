import type { Node } from '../../upstream/types.ts';

type Fields = Record<string, unknown>;

/** Keys whose identifier is a name, not a variable. */
function is_name(parent: Fields, key: string): boolean {
	if (key === 'key' || key === 'property') return !parent.computed && parent.type !== 'EachBlock';
	return key === 'label' || key === 'imported' || key === 'exported' || key === 'meta';
}

export function is_node(value: unknown): value is Node {
	return typeof value === 'object' && value !== null && 'type' in value;
}

/** The keys under which a node holds other nodes, apart from plain names. */
export function child_keys(node: Node): string[] {
	const fields = node as unknown as Fields;

	return Object.keys(fields).filter(
		(key) =>
			(Array.isArray(fields[key]) ? !key.endsWith('Comments') : is_node(fields[key])) &&
			!is_name(fields, key)
	);
}

/**
 * Copies a tree, and gives every variable in `renames` its new name. That keeps the meaning as long
 * as the tree itself declares each of them. `finish` may amend or replace each copied node.
 */
export function copy<T extends Node>(
	node: T,
	renames: Map<string, string>,
	finish?: (copied: Node, original: Node) => Node | void
): T {
	const copied = { ...node } as Node;
	const fields = copied as unknown as Fields;
	const visit = (value: unknown): unknown =>
		is_node(value) ? copy(value, renames, finish) : value;

	if (copied.type === 'Identifier') {
		copied.name = renames.get(copied.name) ?? copied.name;
	} else {
		for (const key of child_keys(node)) {
			const value = fields[key];
			fields[key] = Array.isArray(value) ? value.map(visit) : visit(value);
		}
		if (copied.type === 'Property') copied.shorthand = false;
	}

	return (finish?.(copied, node) ?? copied) as T;
}
