// An exported template may use the types of the instance script, which the compiler strips. But it
// is declared at module level, and svelte2tsx leaves most of those types inside `$$render`.
import type * as TypeScript from 'typescript';
import type { Span } from '#shared/lines';
import { insertion, replacement, slice, unmapped, type Edit, type Mapped } from '#shared/mapped';
import { typescript } from './dependencies.ts';
import { parse_script } from './scripts.ts';

/** An interface, a type alias or a comment with `@typedef`. */
interface TypeDeclaration extends Span {
	names: string[];
	mentions: string[];
}

/** The names that a statement declares in the scope around it. */
function declared_names(node: TypeScript.Node): string[] {
	const ts = typescript();
	if (ts.isIdentifier(node)) return [node.text];
	if (ts.isVariableStatement(node))
		return node.declarationList.declarations.flatMap(declared_names);
	if (ts.isImportDeclaration(node))
		return node.importClause ? identifiers_in(node.importClause) : [];
	if (ts.isObjectBindingPattern(node) || ts.isArrayBindingPattern(node)) {
		return [...node.elements].flatMap(declared_names);
	}
	const { name } = node as TypeScript.NamedDeclaration;
	return name ? declared_names(name) : [];
}

/** The identifiers below a node, less the names of properties and parameters. */
function identifiers_in(node: TypeScript.Node): string[] {
	const ts = typescript();
	const is_member = ts.isTypeElement(node) || ts.isParameter(node) || ts.isJSDocPropertyTag(node);
	const names: string[] = [];
	node.forEachChild((child) => {
		if (!ts.isIdentifier(child)) names.push(...identifiers_in(child));
		else if (!is_member || child !== node.name) names.push(child.text);
	});
	return names;
}

function types_in(statement: TypeScript.Statement): TypeDeclaration[] {
	const ts = typescript();
	const describe = (node: TypeScript.Node, names: string[], start: number) =>
		// svelte2tsx reads `$$Props` and its like in their place.
		names.length > 0 && !names[0].startsWith('$$')
			? [{ start, end: node.end, names, mentions: identifiers_in(node) }]
			: [];

	if (ts.isInterfaceDeclaration(statement) || ts.isTypeAliasDeclaration(statement)) {
		return describe(statement, [statement.name.text], statement.getStart(undefined, true));
	}
	return statement
		.getChildren()
		.filter(ts.isJSDoc)
		.flatMap((comment) => {
			const tags = comment.tags?.filter(
				(tag) => ts.isJSDocTypedefTag(tag) || ts.isJSDocCallbackTag(tag)
			);
			return describe(comment, tags?.flatMap(declared_names) ?? [], comment.pos);
		});
}

/** The edits that declare the types of the host's instance at `module_start`. */
export function hoist_instance_types(code: Mapped, module_start: number): Edit[] {
	const { statements } = parse_script(code.text);
	const render = statements
		.filter(typescript().isFunctionDeclaration)
		.find(({ name }) => name?.text === '$$render');
	if (!render?.body) return [];

	const taken = new Set(statements.flatMap(declared_names));
	const types = render.body.statements
		.flatMap(types_in)
		.filter(({ names }) => !names.some((name) => taken.has(name)));

	// A type stays if it needs something that stays, as `typeof count` does.
	const stays = new Set(
		[...render.body.statements, ...(render.typeParameters ?? [])].flatMap(declared_names)
	);
	for (const name of types.flatMap(({ names }) => names)) stays.delete(name);
	const is_tied = ({ mentions }: TypeDeclaration) => mentions.some((name) => stays.has(name));
	for (let size = -1; size !== stays.size;) {
		size = stays.size;
		for (const name of types.filter(is_tied).flatMap(({ names }) => names)) stays.add(name);
	}

	// Such a type is copied. In the copy, what it needs of the instance is `any`.
	return types.flatMap((type) => {
		const text = slice(code, type.start, type.end);
		const hoisted = is_tied(type) ? unmapped(text.text) : text;
		const declare = insertion(module_start, unmapped('\n'), hoisted, unmapped(';\n'));
		return is_tied(type) ? [declare] : [declare, replacement(type)];
	});
}
