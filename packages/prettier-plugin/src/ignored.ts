import type { AstPath, Doc } from 'prettier';
import { builders } from 'prettier/doc';
import type { AST } from 'svelte/compiler';
import { is_blank, type Node } from './nodes.ts';

/** How prettier-plugin-svelte carries the text of a script or a style past the compiler. */
const FOLDED = / ✂prettier:content✂="([^"]*)">(?:\{\})?/g;

const kept = new WeakMap<AST.BaseNode, string>();

/** For a node that would mean something else in another layout, as where all white space counts. */
export function keep_as_written(node: AST.BaseNode, text: string): void {
	kept.set(node, text.slice(node.start, node.end));
}

/**
 * Makes `prettier-ignore` safe around the scripts and styles of templates. The official printer
 * expects these at the top level only: further down, it would write them out still folded.
 */
export function restore_ignored(path: AstPath<Node>, print: () => Doc): Doc {
	// The official printer leaves such a block as it is, but then skips the node after it too.
	if (path.node?.type === 'Comment' && precedes_block(path)) return `<!--${path.node.data}-->`;

	// Printed even if kept, because that is what spends a `prettier-ignore` before it.
	const doc = print();
	const text = kept.get(path.node);
	if (text !== undefined) return literal(text).map(unfold);

	return Array.isArray(doc) ? doc.map(unfold) : doc;
}

function precedes_block({ siblings, index }: AstPath<Node>): boolean {
	const { data } = siblings![index!] as AST.Comment;
	if (data.trim() !== 'prettier-ignore') return false;

	const next = siblings!.slice(index! + 1).find((node) => !is_blank(node));
	return next?.type === 'RegularElement' && (next.name === 'style' || next.name === 'script');
}

function unfold(doc: Doc): Doc {
	if (typeof doc !== 'string') return doc;

	const text = doc.replace(FOLDED, (_, base64: string) => {
		const bytes = Uint8Array.from(atob(base64), (character) => character.charCodeAt(0));
		return `>${new TextDecoder().decode(bytes)}`;
	});
	return text === doc ? doc : literal(text);
}

function literal(text: string): Doc[] {
	return builders.join(builders.literalline, text.split('\n'));
}
