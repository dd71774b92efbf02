import type { Element } from '../../../../upstream/types.ts';
import type { Template } from '../../../model.ts';

/**
 * Something that renders one of its branches: an `{#if}`, a snippet, a template, or the value of a
 * prop. A block that is rendered in several places belongs to each, so blocks can form cycles.
 */
export interface Block {
	branches: RenderNode[][];
	/** Whether it always renders an element, and so keeps its neighbours apart. */
	never_empty?: boolean;
	/** Whether it can render many times in a row, as the body of an `{#each}` does. */
	repeats?: boolean;
	/** Whether it can also render elements that the sheet does not style, as a `<slot>` does. */
	has_unknown_content?: boolean;
	/** Whether it can be rendered inside an element that the sheet does not style. */
	has_unknown_parent?: boolean;
	/** Whether it can be rendered inside an element of another file, or of an isolated body. */
	leaves_unit?: boolean;
	/** The template whose body or prop this block is. */
	template?: Template;
	/** For content that is only assumed to render where its tag stands, the template that gets it. */
	passed_to?: Template;
}

export interface RenderedElement {
	element: Element;
	children: RenderNode[];
}

export type RenderNode = Block | RenderedElement;

export function block(flags: Omit<Block, 'branches'> = {}): Block {
	return { branches: [], ...flags };
}

export function one_of(nodes: RenderNode[], flags: Omit<Block, 'branches'> = {}): Block {
	return { branches: nodes.map((node) => [node]), ...flags };
}

export function never_empty(node: RenderNode): boolean {
	// `<svelte:element this={null}>` renders nothing.
	return 'element' in node ? node.element.type === 'RegularElement' : !!node.never_empty;
}

/** All blocks and elements that `roots` can render, themselves included. */
export function all_nodes(roots: RenderNode[]): Set<RenderNode> {
	const nodes = new Set(roots);

	for (const node of nodes) {
		for (const branch of branches_of(node)) for (const child of branch) nodes.add(child);
	}
	return nodes;
}

export function branches_of(node: RenderNode): RenderNode[][] {
	return 'element' in node ? [node.children] : node.branches;
}
