import type { AST } from 'svelte/compiler';
import { is_blank, text_node, type Node } from './nodes.ts';

const BLANK_LINE = '\n\n';

/**
 * Puts a template's `<svelte:options>`, `<script>` and `<style>` back among its children, where
 * they stood, and sets them apart as in a file.
 */
export function place_sections(template: AST.InlineTemplate, preformatted: boolean): void {
	const { options, instance, css, fragment } = template;
	const sections = [
		// Of the official nodes, `SvelteWindow` is the one that always closes itself.
		options && element('SvelteWindow', 'svelte:options', options),
		instance && element('RegularElement', 'script', instance),
		css && element('RegularElement', 'style', css)
	].filter((section) => section !== null);

	fragment.nodes = [...fragment.nodes, ...sections].sort((a, b) => a.start - b.start);
	if (preformatted || sections.length === 0) return;

	const { nodes } = fragment;
	const is_markup = (node: Node) =>
		!is_blank(node) && node.type !== 'Comment' && !sections.includes(node);

	// Whitespace is added only at the edges of the markup, where the compiler trims it.
	for (const section of sections) {
		const index = nodes.indexOf(section);
		const at_edge = !nodes.slice(0, index).some(is_markup) || !nodes.slice(index).some(is_markup);

		separate(nodes, index, 'after', at_edge);
		separate(nodes, first_leading_comment(nodes, index), 'before', at_edge);
	}
}

function element(
	type: 'SvelteWindow' | 'RegularElement',
	name: string,
	{ start, end, attributes }: Pick<AST.Script, 'start' | 'end' | 'attributes'>
): Node {
	return { type, name, start, end, attributes, fragment: { type: 'Fragment', nodes: [] } } as never;
}

/** A comment belongs to the section below it, and may be a directive for it. */
function first_leading_comment(nodes: Node[], index: number): number {
	let first = index;
	for (let i = index - 1; i >= 0 && (is_blank(nodes[i]) || nodes[i].type === 'Comment'); i -= 1) {
		if (nodes[i].type === 'Comment') first = i;
	}
	return first;
}

/** Widens the whitespace on one side of a node to a blank line. */
function separate(nodes: Node[], index: number, side: 'before' | 'after', add: boolean): void {
	const after = side === 'after';
	const neighbour: Node | undefined = nodes[after ? index + 1 : index - 1];

	if (neighbour?.type === 'Text') {
		const [required, optional] = after
			? [/^[\t\n\f\r ]+/, /^[\t\n\f\r ]*/]
			: [/[\t\n\f\r ]+$/, /[\t\n\f\r ]*$/];
		neighbour.raw = neighbour.data = neighbour.raw.replace(add ? optional : required, BLANK_LINE);
	} else if (add) {
		// No offsets: the printer finds a node's comment by following `start` to `end`.
		nodes.splice(after ? index + 1 : index, 0, text_node(BLANK_LINE, -1, -2));
	}
}
