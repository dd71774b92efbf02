import { isIdentifierChar, isIdentifierStart } from 'acorn';

declare module 'acorn' {
	function isIdentifierStart(code: number, astral: boolean): boolean;
	function isIdentifierChar(code: number, astral: boolean): boolean;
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
