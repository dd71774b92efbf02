// The `generics` of a definition are text in the tree, but they declare and use types.
import type * as ES from 'estree';
import type { AST } from 'svelte/compiler';
import { parse } from 'upstream/phases/1-parse/acorn.js';
import { regex_not_newline_characters } from 'upstream/phases/patterns.js';
import type { Node } from '../../upstream/types.ts';

export interface TypeParameter {
	type: string;
	constraint?: Node;
	default?: Node;
}

/** The type parameters, at their offsets in the file. As on a script, a faulty list is no error. */
export function parse_generics({ generics }: AST.InlineTemplate, source: string): TypeParameter[] {
	if (!generics) return [];

	const { start, end } = generics;
	const padding = source.slice(0, start - 1).replace(regex_not_newline_characters, ' ');

	try {
		const { body } = parse(`${padding}<${source.slice(start, end)}\n>() => {}`, [], true);
		const { expression } = body[0] as ES.ExpressionStatement;
		return (expression as { typeParameters?: { params: [] } }).typeParameters?.params ?? [];
	} catch {
		return [];
	}
}
