import type { AST } from 'svelte/compiler';

export type Node = AST.Fragment['nodes'][number];

export function text_node(raw: string, start: number, end: number): AST.Text {
	return { type: 'Text', raw, data: raw, start, end };
}

/** Not `trim`, which would also take a no-break space for nothing. */
export function is_blank(node: Node): boolean {
	return node.type === 'Text' && /^[\t\n\f\r ]*$/.test(node.raw);
}

export function child_fragments(node: Node): AST.Fragment[] {
	return Object.values(node).filter((value) => value?.type === 'Fragment');
}
