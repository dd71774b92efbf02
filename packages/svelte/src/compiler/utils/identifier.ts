import { isIdentifierChar, isIdentifierStart } from 'acorn';
import type * as ES from 'estree';

declare module 'acorn' {
	function isIdentifierStart(code: number, astral: boolean): boolean;
	function isIdentifierChar(code: number, astral: boolean): boolean;
}

/** One literal, because a spread that gains keys gives each node a shape of its own, which slows V8 in all later phases. */
export function id_at(
	name: string,
	{ start, end }: { start: number; end: number },
	loc?: ES.SourceLocation | null
): ES.Identifier {
	return { type: 'Identifier', name, start, end, loc };
}

/** Whether `name` is spelled as a JavaScript identifier. It may still be a reserved word. */
export function is_identifier(name: string): boolean {
	let is_allowed = isIdentifierStart;

	for (const character of name) {
		if (!is_allowed(character.codePointAt(0)!, true)) return false;
		is_allowed = isIdentifierChar;
	}
	return name !== '';
}
