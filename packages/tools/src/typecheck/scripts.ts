import type { AST } from 'svelte/compiler';
import type * as TypeScript from 'typescript';
import { typescript } from './dependencies.ts';
import { span } from './markup.ts';

/** TypeScript's parser reads JavaScript too, and gets over whatever is half typed. */
export function parse_script(code: string): TypeScript.SourceFile {
	const ts = typescript();
	return ts.createSourceFile('script.ts', code, ts.ScriptTarget.Latest, true);
}

export function language_of(script: AST.Script | null | undefined): string | undefined {
	const value = script?.attributes.find(({ name }) => name === 'lang')?.value;
	return Array.isArray(value) && value[0]?.type === 'Text' ? value[0].data : undefined;
}

const RUNES = ['$state', '$derived', '$effect', '$props', '$bindable', '$inspect', '$host'];

/** Whether a name from `values_in` is a store subscription. */
export function is_store(name: string): boolean {
	return name.length > 1 && name[0] === '$' && name[1] !== '$' && !RUNES.includes(name);
}

/** The names that a script uses as values, even while it is half typed and the compiler skips it. */
export function values_in(source: string, script: AST.Script | null | undefined): Set<string> {
	const names = new Set<string>();
	if (!script) return names;

	const ts = typescript();
	(function visit(node: TypeScript.Node): void {
		if (ts.isTypeOnlyExportDeclaration(node)) return;
		if (ts.isExportSpecifier(node)) {
			names.add((node.propertyName ?? node.name).text);
		} else if (ts.isIdentifier(node)) {
			const parent: TypeScript.Node & { name?: TypeScript.Node } = node.parent;
			const is_label = parent.name === node && !ts.isShorthandPropertyAssignment(parent);
			if (!is_label && !ts.isTypeReferenceNode(parent)) names.add(node.text);
		} else {
			node.forEachChild(visit);
		}
	})(parse_script(source.slice(span(script.content).start, span(script.content).end)));
	return names;
}
