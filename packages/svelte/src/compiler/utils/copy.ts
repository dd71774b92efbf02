// These go by the key of a child, and can put many nodes in the place of one. Zimmerframe does neither.
import type { Node } from '../../upstream/types.ts';

type Fields = Record<string, unknown>;

/** Keys whose identifier is a name, not a variable. */
function is_name(parent: Fields, key: string): boolean {
	if (key === 'key' || key === 'property') return !parent.computed && parent.type !== 'EachBlock';
	return key === 'label' || key === 'imported' || key === 'exported' || key === 'meta';
}

function is_node(value: unknown): value is Node {
	return typeof value === 'object' && value !== null && (value as Fields).type !== undefined;
}

/** Whether `value`, which is under `key`, is a node or a list of nodes, and more than a plain name. */
function holds_nodes(parent: Fields, key: string, value: unknown): value is Node | unknown[] {
	if (typeof value !== 'object' || value === null) return false;
	return Array.isArray(value) ? !key.endsWith('Comments') : is_node(value) && !is_name(parent, key);
}

/** Whether `test` holds for each node that `node` holds directly. */
export function every_child(node: Node, test: (child: Node, key: string) => boolean): boolean {
	const fields = node as unknown as Fields;

	for (const key in fields) {
		const value = fields[key];
		if (!holds_nodes(fields, key, value)) continue;

		if (!Array.isArray(value)) {
			if (!test(value, key)) return false;
			continue;
		}
		for (const child of value) {
			if (is_node(child) && !test(child, key)) return false;
		}
	}
	return true;
}

/** A copy of `node`, with each node that it holds directly replaced. In a list, by any number. */
export function map_children<T extends Node>(node: T, replace: (child: Node) => Node | Node[]): T {
	const fields = { ...node } as unknown as Fields;

	for (const key in fields) {
		const value = fields[key];
		if (!holds_nodes(fields, key, value)) continue;

		fields[key] = Array.isArray(value)
			? value.flatMap((item) => (is_node(item) ? replace(item) : [item]))
			: [replace(value)].flat()[0];
	}
	return fields as unknown as T;
}

/**
 * Copies a tree, and gives every variable in `renames` its new name. That keeps the meaning as long
 * as the tree itself declares each of them.
 */
export function copy<T extends Node>(node: T, renames: Map<string, string>): T {
	if (node.type === 'Identifier') return { ...node, name: renames.get(node.name) ?? node.name };

	const copied: Node = map_children(node, (child) => copy(child, renames));
	if (copied.type === 'Property') copied.shorthand = false;
	return copied as T;
}
