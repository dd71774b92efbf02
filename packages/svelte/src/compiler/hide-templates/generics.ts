import { tsPlugin } from '@sveltejs/acorn-typescript';
import { Parser } from 'acorn';
import type { AST } from 'svelte/compiler';
import type { TypeParameter } from '../../../../shared/src/action-types.ts';
import { static_text } from '../phases/1-parse/attributes.ts';
import type { Span } from './scan.ts';

interface Declaration {
	typeParameters: { params: (Span & { name: string })[] };
}

let parser: typeof Parser | undefined;

/** The type parameters in the text of a `generics` attribute, or none if that is half typed. */
export function parse_generics(text: string | undefined): TypeParameter[] {
	if (!text) return [];

	parser ??= Parser.extend(tsPlugin());
	const code = `function f<${text}>() {}`;
	try {
		const [declaration] = parser.parse(code, { ecmaVersion: 'latest', locations: true }).body;
		return (declaration as unknown as Declaration).typeParameters.params.map(
			({ name, start, end }) => ({ name, text: code.slice(start, end) })
		);
	} catch {
		return [];
	}
}

export function generics_of_script({ attributes }: AST.Script): string | undefined {
	const attribute = attributes.find(({ name }) => name === 'generics');
	return attribute && static_text(attribute)?.name;
}
