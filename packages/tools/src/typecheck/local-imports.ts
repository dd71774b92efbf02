import { anchored, slice, unmapped, type Edit, type Mapped } from '#shared/mapped';
import { typescript } from './dependencies.ts';
import { parse_script } from './scripts.ts';

/**
 * Makes the imports in `code` work inside a function, where their names clash with no others.
 *
 * TypeScript binds and resolves such an import like any other. It objects to the keyword, which we
 * hide, and it loads only modules that it has met elsewhere, for which we add a dynamic import.
 */
export function localize_imports(code: Mapped, length: number): Edit[] {
	const ts = typescript();
	const { statements } = parse_script(code.text.slice(0, length));

	return statements.filter(ts.isImportDeclaration).flatMap((node): Edit[] => {
		const keyword = node.getStart();
		if (!node.importClause) return [{ start: keyword, end: node.end, parts: [] }];

		const [start, end] = [node.moduleSpecifier.getStart(), node.moduleSpecifier.end];
		const specifier = slice(code, start, end);
		const after = anchored(');', specifier.origins.at(-1)! + 1);
		return [
			{ start: keyword, end: keyword + 'import'.length, parts: [unmapped('import')] },
			{ start, end, parts: [unmapped(specifier.text)] },
			{ start: node.end, end: node.end, parts: [unmapped(';import('), specifier, after] }
		];
	});
}
