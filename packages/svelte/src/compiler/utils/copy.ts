import type { Node } from '../../upstream/types.ts';

type Fields = Record<string, unknown>;

/** Keys whose identifier is a name, not a variable. */
function is_name(parent: Fields, key: string): boolean {
	if (key === 'key' || key === 'property') return !parent.computed && parent.type !== 'EachBlock';
	return key === 'label' || key === 'imported' || key === 'exported' || key === 'meta';
}

export function is_node(value: unknown): value is Node {
	return typeof value === 'object' && value !== null && (value as Fields).type !== undefined;
}

/** The keys under which a node holds other nodes, apart from plain names. */
export function child_keys(node: Node): string[] {
	const fields = node as unknown as Fields;

	const keys: string[] = [];

	for (const key in fields) {
		const value = fields[key];
		if (typeof value !== 'object' || value === null) continue;

		const holds_nodes = Array.isArray(value) ? !key.endsWith('Comments') : is_node(value);
		if (holds_nodes && !is_name(fields, key)) keys.push(key);
	}
	return keys;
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
