// Takes the place of the checker's module of this name, which asks Node for a TypeScript.
import ts from 'typescript';

export function typescript(): typeof ts {
	return ts;
}
