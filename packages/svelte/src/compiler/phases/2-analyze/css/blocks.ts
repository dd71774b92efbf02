import type { Element } from '../../../../upstream/types.ts';

/**
 * Something that renders one of its branches: an `{#if}`, a snippet, a template, or the value of a
 * prop. A block that is rendered in several places is a part of each, so blocks can form cycles.
 */
export interface Block {
	branches: Part[][];
	/** Whether it always renders an element, and so keeps its neighbours apart. */
	never_empty?: boolean;
	/** Whether it can render many times in a row, as the body of an `{#each}` does. */
	repeats?: boolean;
	/** Whether it can also render elements that the sheet does not style, as a `<slot>` does. */
	has_unknown_content?: boolean;
	/** Whether it can be rendered inside an element that the sheet does not style. */
	has_unknown_parent?: boolean;
}

export interface ElementPart {
	element: Element;
	children: Part[];
}

export type Part = Block | ElementPart;

export function block(flags: Omit<Block, 'branches'> = {}): Block {
	return { branches: [], ...flags };
}

export function one_of(parts: Part[], flags: Omit<Block, 'branches'> = {}): Block {
	return { branches: parts.map((part) => [part]), ...flags };
}

export function never_empty(part: Part): boolean {
	// `<svelte:element this={null}>` renders nothing.
	return 'element' in part ? part.element.type === 'RegularElement' : !!part.never_empty;
}

/** All blocks and elements that `roots` can render, themselves included. */
export function all_parts(roots: Part[]): Set<Part> {
	const parts = new Set(roots);

	for (const part of parts) {
		for (const branch of branches_of(part)) for (const child of branch) parts.add(child);
	}
	return parts;
}

export function branches_of(part: Part): Part[][] {
	return 'element' in part ? [part.children] : part.branches;
}
