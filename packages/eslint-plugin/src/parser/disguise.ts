import type { AST } from 'svelte/compiler';
import { is_isolated, type Markup } from '../markup.ts';
import { blank, contains, floor_index, type Span } from '../text.ts';

interface Edit {
	start: number;
	text: string;
	/** Otherwise the text overwrites as many characters as it has. */
	inserted?: true;
}

/** Stands in for a string `this`, which needs a template in the file to be valid. */
export const THIS_ALIAS = 'thi$';

/** A file with templates written as stock Svelte, and the way back to the user's offsets. */
export class Disguise {
	text = '';

	/** Each insertion, by offsets in the disguise, and where it stands in the user's text. */
	#insertions: Array<Span & { at: number }> = [];
	#starts: number[];

	constructor(source: string, markup: Markup) {
		let position = 0;
		for (const { start, text, inserted } of edits(source, markup)) {
			this.text += source.slice(position, start);
			const { length } = this.text;
			if (inserted) this.#insertions.push({ start: length, end: length + text.length, at: start });

			this.text += text;
			position = inserted ? start : start + text.length;
		}
		this.text += source.slice(position);
		this.#starts = this.#insertions.map(({ start }) => start);
	}

	is_inserted(offset: number): boolean {
		const insertion = this.#insertions[floor_index(this.#starts, offset)];
		return !!insertion && contains(insertion, offset);
	}

	original(offset: number): number {
		const insertion = this.#insertions[floor_index(this.#starts, offset)];
		return insertion ? insertion.at + Math.max(0, offset - insertion.end) : offset;
	}
}

/** Gives an element another name of the same length. */
function rename(source: string, node: Span & { name: string }, name: string): Edit[] {
	const edits = [{ start: node.start + 1, text: name }];
	if (source[node.end - 2] !== '/') {
		edits.push({ start: source.lastIndexOf(`</${node.name}`, node.end - 1) + 2, text: name });
	}
	return edits;
}

function edits(source: string, { definitions, quoted, specials }: Markup): Edit[] {
	const edits: Edit[] = [];
	const isolated = definitions.filter(is_isolated).map(({ body }) => body);

	for (const { node, binding } of definitions) {
		// A snippet has a template's scope, so the official parser resolves the name for us.
		if (binding) {
			edits.push({
				start: node.start,
				text: `{#snippet ${binding.name}()}{/snippet}`,
				inserted: true
			});
		}

		edits.push(...rename(source, node, 'svelte:fragment'));
	}

	// Stock Svelte takes one of each, at the top level. A custom element may stand anywhere.
	for (const node of specials) edits.push(...rename(source, node, node.name.replace(':', '-')));

	// An isolated body is linted as a file of its own. To its host, it is a run of text.
	for (const { start, end } of isolated) {
		edits.push({ start, text: blank(source.slice(start, end), '_') });
	}

	for (const node of quoted) {
		const { start } = node.expression as AST.BaseNode;
		const after_name = node.start + '<svelte:component'.length;
		edits.push(
			{ start: after_name, text: ' this={0}', inserted: true },
			{ start: source.lastIndexOf('this', start - 'this='.length), text: THIS_ALIAS }
		);
	}

	return edits.sort((a, b) => a.start - b.start);
}
