import type { AST } from 'svelte/compiler';
import { edit, insertion, original, slice, type Edit, type Mapped } from '#shared/mapped';
import { is_isolated, type Markup } from '../markup.ts';
import { blank, type Span } from '../text.ts';

/** Stands in for a string `this`, which needs a template in the file to be valid. */
export const THIS_ALIAS = 'thi$';

/** A file with templates written as stock Svelte, and the way back to the user's offsets. */
export class Disguise {
	readonly text: string;
	#origins: Int32Array;
	#source_length: number;

	constructor(source: string, markup: Markup) {
		const mapped = original(source);
		({ text: this.text, origins: this.#origins } = edit(mapped, edits(mapped, markup)));
		this.#source_length = source.length;
	}

	is_inserted(offset: number): boolean {
		return this.#origins[offset] < 0;
	}

	/** Inserted text stands at the offset of what follows it. */
	original(offset: number): number {
		while (this.is_inserted(offset)) offset += 1;
		return this.#origins[offset] ?? this.#source_length + offset - this.text.length;
	}
}

/** Replaces as many characters as `text` has, so that each keeps its offset. */
function overwrite(source: Mapped, start: number, text: string): Edit {
	const end = start + text.length;
	return { start, end, parts: [{ ...slice(source, start, end), text }] };
}

/** Gives an element another name of the same length. */
function rename(source: Mapped, node: Span & { name: string }, name: string): Edit[] {
	const starts = [node.start + 1];
	if (source.text[node.end - 2] !== '/') {
		starts.push(source.text.lastIndexOf(`</${node.name}`, node.end - 1) + 2);
	}
	return starts.map((start) => overwrite(source, start, name));
}

function edits(source: Mapped, { definitions, quoted, specials }: Markup): Edit[] {
	const edits: Edit[] = [];
	const isolated = definitions.filter(is_isolated).map(({ body }) => body);

	for (const { node, binding } of definitions) {
		// A snippet has a template's scope, so the official parser resolves the name for us.
		if (binding) edits.push(insertion(node.start, `{#snippet ${binding.name}()}{/snippet}`));

		edits.push(...rename(source, node, 'svelte:fragment'));
	}

	// Stock Svelte takes one of each, at the top level. A custom element may stand anywhere.
	for (const node of specials) edits.push(...rename(source, node, node.name.replace(':', '-')));

	// An isolated body is linted as a file of its own. To its host, it is a run of text.
	for (const { start, end } of isolated) {
		edits.push(overwrite(source, start, blank(source.text.slice(start, end), '_')));
	}

	for (const node of quoted) {
		const { start } = node.expression as AST.BaseNode;
		edits.push(
			insertion(node.start + '<svelte:component'.length, ' this={0}'),
			overwrite(source, source.text.lastIndexOf('this', start - 'this='.length), THIS_ALIAS)
		);
	}

	return edits;
}
