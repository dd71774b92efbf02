// `generics` on a definition or a script is text in the tree, but it declares and uses types.
import type * as ES from 'estree';
import type { Analysis, AST } from 'svelte/compiler';
import { parse } from 'upstream/phases/1-parse/acorn.js';
import type { Node } from '../../upstream/types.ts';

type Generics = AST.InlineTemplate['generics'];

/** A `TSTypeParameter`, at its offsets in the file. */
export interface TypeParameterNode extends Analysis.Range {
	type: string;
	name: string;
	const?: boolean;
	constraint?: Node & Analysis.Range;
	default?: Node & Analysis.Range;
}

export function generics_of_script(script: AST.Script | null): Generics {
	const value = script?.attributes.find(({ name }) => name === 'generics')?.value;
	if (!Array.isArray(value) || value[0]?.type !== 'Text') return null;
	return { start: value[0].start, end: value[0].end, text: value[0].raw };
}

/** Svelte does not read the list, so a faulty one is no error and has no parameters. */
export function parse_generics(generics: Generics): TypeParameterNode[] {
	if (!generics) return [];

	try {
		const { body } = parse(`${'<'.padStart(generics.start)}${generics.text}\n>() => {}`, [], true);
		const { expression } = body[0] as ES.ExpressionStatement;
		return (expression as { typeParameters?: { params: [] } }).typeParameters?.params ?? [];
	} catch {
		return [];
	}
}

export function type_parameters(
	generics: Generics,
	nodes = parse_generics(generics)
): Analysis.TypeParameter[] {
	const range = (node?: Analysis.Range) => (node ? { start: node.start, end: node.end } : null);

	return nodes.map((node) => ({
		name: node.name,
		start: node.start,
		end: node.end,
		text: generics!.text.slice(node.start - generics!.start, node.end - generics!.start),
		isConst: node.const ?? false,
		constraint: range(node.constraint),
		default: range(node.default)
	}));
}
