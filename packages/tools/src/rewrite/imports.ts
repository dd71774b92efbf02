import type * as ES from 'estree';
import type { AST } from 'svelte/compiler';
import { Edits } from '#shared/edits';
import type { Span } from '#shared/lines';
import { contains, span } from './ast.ts';
import { analyze_text, type Binding } from './analysis.ts';
import { indent_at, is_blank, line_end, starts_line, unhang, whole_lines } from './layout.ts';
import { words } from './names.ts';
import type { Source } from './source.ts';

type Specifier = ES.ImportDeclaration['specifiers'][number];

/** An import statement with only some of its specifiers. */
export function print_import(
	source: Source,
	node: ES.ImportDeclaration,
	kept: Specifier[],
	edits = new Edits(source.guarded)
): string {
	const { start, end } = span(node);
	if (kept.length === node.specifiers.length) {
		return unhang(edits.slice({ start, end }), indent_at(source.text, start));
	}

	const print = (each: Specifier): string => edits.slice(span(each));
	const named = kept.filter(({ type }) => type === 'ImportSpecifier').map(print);
	const parts = kept.filter(({ type }) => type !== 'ImportSpecifier').map(print);
	if (named.length > 0) parts.push(`{ ${named.join(', ')} }`);

	const keyword = 'importKind' in node && node.importKind === 'type' ? 'import type' : 'import';
	const from = edits.slice({ start: span(node.source).start, end });
	return `${keyword} ${parts.join(', ')} from ${from}`;
}

/** A statement with the comments that stand right above it, and the one that ends its line. */
export function with_comments({ text, ast }: Source, node: object): Span {
	let { start, end } = span(node);
	for (const comment of ast.comments.toReversed()) {
		if (comment.start >= end) {
			const beside = comment.end <= line_end(text, end) && is_blank(text.slice(end, comment.start));
			if (beside) end = comment.end;
		} else if (comment.end <= start && starts_line(text, comment.start)) {
			const directive = /^\s*(@ts-(no)?check|eslint-disable\s)/.test(comment.value);
			if (directive || !/^[ \t\r]*\n?[ \t]*$/.test(text.slice(comment.end, start))) break;
			start = comment.start;
		}
	}
	return { start, end };
}

/** Takes specifiers out of an import, and the statement with the last of them. */
export function drop_specifiers(
	source: Source,
	edits: Edits,
	node: ES.ImportDeclaration,
	is_dropped: (specifier: Specifier) => boolean
): void {
	const kept = node.specifiers.filter((each) => !is_dropped(each));
	if (kept.length === 0) return edits.remove(whole_lines(source.text, span(node)));

	const [first] = node.specifiers;
	const same_braces =
		kept.some(({ type }) => type === 'ImportSpecifier') &&
		(first.type === 'ImportSpecifier' || !is_dropped(first));
	if (!same_braces) return edits.replace(span(node), print_import(source, node, kept, edits));

	// Piece by piece, so that the others keep their lines and comments.
	const last = node.specifiers.indexOf(kept.at(-1)!);
	for (const [i, each] of node.specifiers.slice(0, last).entries()) {
		if (!is_dropped(each)) continue;
		edits.remove({ start: span(each).start, end: span(node.specifiers[i + 1]).start });
	}
	edits.remove({ start: span(kept.at(-1)!).end, end: span(node.specifiers.at(-1)!).end });
}

/** Removes those of the named imports and types that nothing uses, and a script left empty. */
export function prune(path: string, text: string, names: Set<string>): string {
	if (names.size === 0) return text;

	const analysis = analyze_text(path, text);
	const { source, bindings } = analysis;
	const { instance, module, comments } = source.ast;
	const docs = comments.map(({ value }) => value).filter((value) => /^\*.*@/s.test(value));
	const mentioned = new Set(docs.flatMap(words));

	const is_unused = ({ name, kind, exported, references, declaration }: Binding): boolean =>
		(kind === 'import' || kind === 'type') &&
		names.has(name) &&
		!mentioned.has(name) &&
		!exported &&
		references.every((reference) => contains(declaration, reference));

	const edits = new Edits(text);
	const unused = bindings.filter(is_unused);
	for (const node of new Set(unused.map(({ declaration }) => declaration))) {
		if (node.type !== 'ImportDeclaration')
			edits.remove(whole_lines(text, with_comments(source, node)));
		else drop_specifiers(source, edits, node, ({ local }) => unused.some(({ id }) => id === local));
	}
	if (unused.length === 0) return text;

	// An empty script still makes the markup TypeScript, or the file an action.
	for (const script of analysis.action ? [module] : [instance, module]) {
		if (script && !script.attributes.some(({ name }) => name === 'lang')) {
			drop_if_emptied(source, edits, script);
		}
	}

	// A type that is gone may have been the last use of another.
	return prune(path, edits.toString(), names);
}

export function drop_if_emptied({ text, guarded }: Source, edits: Edits, script: AST.Script) {
	const content = { start: span(script.content).start, end: text.lastIndexOf('</', script.end) };
	if (is_blank(edits.slice(content)) && !is_blank(text.slice(content.start, content.end))) {
		edits.remove(whole_lines(guarded, script));
	}
}
