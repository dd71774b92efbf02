import type { AST } from 'svelte/compiler';
import type { Span } from '#shared/lines';
import { each_node, span, type Node } from './ast.ts';

/** A file's text with no byte-order mark and `\n` for line ends, and the way back. */
export interface Text {
	path: string;
	text: string;
	/** Gives a text the byte-order mark and the line ends of this file. */
	restore(text: string): string;
}

export interface Source extends Text {
	ast: AST.Root;
	/** `text`, with a stand-in for each line break after which indentation is content. */
	guarded: string;
	/** Where each style sheet starts that only a preprocessor can read. */
	unparsed_styles: Set<number>;
	indent: string;
	quote(text: string): string;
}

const BOM = '\uFEFF';

/** A lone surrogate, which no decoded file holds. */
const GUARD = '\uDFFF';

export function open_text(path: string, raw: string): Text {
	const bom = raw.startsWith(BOM) ? BOM : '';
	const ends = new Set(raw.match(/\r\n?|\n/g));
	// In a file that mixes its line ends, each line keeps its own.
	const eol = ends.size === 1 ? [...ends][0] : '\n';

	return {
		path,
		text: raw.slice(bom.length).replaceAll(eol, '\n'),
		restore: (text) => bom + unguard(text).replaceAll('\n', eol)
	};
}

export function unguard(text: string): string {
	return text.replace(new RegExp(GUARD, 'gu'), '\n');
}

export function to_source(file: Text, ast: AST.Root, unparsed_styles: Set<number>): Source {
	let mark = "'";
	for (const node of (ast.instance ?? ast.module)?.content.body ?? []) {
		if (node.type === 'ImportDeclaration') mark = node.source.raw?.[0] ?? mark;
	}

	return {
		...file,
		ast,
		guarded: guard(file.text, ast),
		unparsed_styles,
		indent: /^(\t| +)[^\s*]/m.exec(file.text)?.[1] ?? '\t',
		quote(text) {
			const json = JSON.stringify(text).replaceAll('</', '<\\/');
			return mark === '"' || /['"]/.test(text) ? json : `'${json.slice(1, -1)}'`;
		}
	};
}

export interface CompileFailure {
	code: string;
	message: string;
	position?: [number, number];
}

export function is_compile_failure(error: unknown): error is CompileFailure {
	return (error as Error | undefined)?.name === 'CompileError';
}

export function describe_failure({ message, code }: CompileFailure): string {
	return `${message.split('\n')[0]} (${code})`;
}

export function keeps_whitespace(node: Node): boolean {
	if (node.type === 'Root' || node.type === 'InlineTemplate') {
		return node.options?.preserveWhitespace === true;
	}
	return node.type === 'RegularElement' && (node.name === 'pre' || node.name === 'textarea');
}

/** What to put between the top-level parts of a file. */
export function gap_of({ ast }: Source): string {
	return keeps_whitespace(ast) ? '' : '\n\n';
}

function guard(text: string, ast: AST.Root): string {
	const characters = text.split('');
	function protect({ start, end }: Span): void {
		for (let i = start; i < end; i += 1) if (characters[i] === '\n') characters[i] = GUARD;
	}

	function visit(root: Node, verbatim: boolean): void {
		each_node(root, (node) => {
			if (node !== root && keeps_whitespace(node)) {
				visit(node, true);
				return false;
			}
			if (node.type === 'TemplateElement' || node.type === 'Literal') protect(span(node));
			if (node.type === 'Text' && verbatim) protect(node);
			if (node.type === 'Attribute' && !['class', 'style'].includes(node.name)) {
				for (const part of [node.value].flat()) {
					if (part !== true && part.type === 'Text') protect(part);
				}
			}
		});
	}

	visit(ast, keeps_whitespace(ast));
	return characters.join('');
}
