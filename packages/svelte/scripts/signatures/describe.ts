// Reads the signature of a declaration in upstream's source: its parameters and its JSDoc types,
// without the prose, the layout or the body.
import { existsSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import ts from 'typescript';

export type Files = (path: string) => ts.SourceFile | undefined;

/** Parses each file once. */
export function create_files(): Files {
	const files = new Map<string, ts.SourceFile>();

	return (path) => {
		if (!files.has(path) && existsSync(path)) {
			const source = readFileSync(path, 'utf8');
			files.set(path, ts.createSourceFile(path, source, ts.ScriptTarget.Latest, true));
		}
		return files.get(path);
	};
}

export function descendants(root: ts.Node): ts.Node[] {
	const nodes: ts.Node[] = [];
	(function visit(node: ts.Node): void {
		nodes.push(node);
		ts.forEachChild(node, visit);
	})(root);
	return nodes;
}

/** The declaration that `name` means at the top level of `file`, or else that it exports as `name`. */
export function resolve(file: ts.SourceFile, name: string, files: Files): ts.Node | undefined {
	const [first, member] = name.split('.');

	function from(specifier: ts.Expression, exported: string): ts.Node | undefined {
		const other = files(join(dirname(file.fileName), (specifier as ts.StringLiteral).text));
		return other && resolve(other, exported, files);
	}

	for (const statement of file.statements) {
		if (ts.isFunctionDeclaration(statement) || ts.isClassDeclaration(statement)) {
			const is_default = ts.getCombinedModifierFlags(statement) & ts.ModifierFlags.Default;
			if (statement.name?.text === name || (is_default && name === 'default')) return statement;
		} else if (ts.isVariableStatement(statement)) {
			const found = statement.declarationList.declarations.find((d) => d.name.getText() === name);
			if (found) return found;
		} else if (ts.isImportDeclaration(statement)) {
			const { importClause, moduleSpecifier } = statement;
			const bindings = importClause?.namedBindings;

			if (importClause?.name?.text === name) return from(moduleSpecifier, 'default');
			if (!bindings) continue;

			if (ts.isNamespaceImport(bindings)) {
				if (bindings.name.text === first) return from(moduleSpecifier, member);
			} else {
				const found = bindings.elements.find((element) => element.name.text === name);
				if (found) return from(moduleSpecifier, (found.propertyName ?? found.name).text);
			}
		} else if (ts.isExportDeclaration(statement)) {
			const { exportClause, moduleSpecifier } = statement;
			const elements = exportClause && ts.isNamedExports(exportClause) ? exportClause.elements : [];
			const found = elements.find((element) => element.name.text === name);
			const local = (found?.propertyName ?? found?.name)?.text;

			if (local && moduleSpecifier) return from(moduleSpecifier, local);
			if (local && local !== name) return resolve(file, local, files);
		}
	}
}

const printer = ts.createPrinter({ removeComments: true });

export function print(node: ts.Node): string {
	const text = printer.printNode(ts.EmitHint.Unspecified, node, node.getSourceFile());
	return text.replace(/\s+/g, ' ');
}

function describe_tag(tag: ts.JSDocTag, seen: Set<ts.Node>): string[] {
	if (ts.isJSDocPropertyLikeTag(tag)) {
		const name = tag.name.getText() + (tag.isBracketed ? '?' : '');
		return [`${name}: ${describe_type(tag.typeExpression, seen)}`];
	}
	if (ts.isJSDocReturnTag(tag) || ts.isJSDocTypeTag(tag)) {
		return [`${tag.tagName.text} ${describe_type(tag.typeExpression, seen)}`];
	}
	if (ts.isJSDocTemplateTag(tag) && tag.constraint) {
		return [`template ${describe_type(tag.constraint, seen)}`];
	}
	return [];
}

const typedefs = new WeakMap<ts.SourceFile, ts.JSDocTypedefTag[]>();

function typedefs_of(file: ts.SourceFile): ts.JSDocTypedefTag[] {
	if (!typedefs.has(file)) {
		// TypeScript's public helpers skip all but the last comment before a statement.
		const comments = file.statements.flatMap(
			(node) => (node as { jsDoc?: ts.JSDoc[] }).jsDoc ?? []
		);
		const tags = comments.flatMap(({ tags = [] }) => [...tags]);
		typedefs.set(file, tags.filter(ts.isJSDocTypedefTag));
	}
	return typedefs.get(file)!;
}

/** A type, followed by the `@typedef`s of its file that it uses. */
function describe_type(node: ts.Node | undefined, seen: Set<ts.Node>): string {
	if (!node) return 'unknown';
	if (ts.isJSDocTypeExpression(node)) return describe_type(node.type, seen);
	if (ts.isJSDocTypeLiteral(node)) {
		return `{ ${node.jsDocPropertyTags?.flatMap((tag) => describe_tag(tag, seen)).join('; ')} }`;
	}

	const names = descendants(node).filter(ts.isTypeReferenceNode);
	const definitions = typedefs_of(node.getSourceFile())
		.filter((tag) => names.some(({ typeName }) => typeName.getText() === tag.name?.text))
		.filter((tag) => !seen.has(tag) && seen.add(tag))
		.map((tag) => ` [${tag.name!.text} = ${describe_type(tag.typeExpression, seen)}]`);

	return print(node) + definitions.join('');
}

/** `(node, { deep }, scope = …, ...rest)`. What a default is belongs to the body. */
function describe_parameters({ parameters }: ts.SignatureDeclaration): string {
	const list = parameters.map(({ dotDotDotToken, name, initializer }) =>
		[dotDotDotToken && '...', print(name), initializer && ' = …'].filter(Boolean).join('')
	);
	return `(${list.join(', ')})`;
}

/** The signature of a function, a variable, or each member of a class. */
export function describe(node: ts.Node, files: Files): string {
	if (ts.isClassDeclaration(node)) {
		return node.members
			.filter(({ name }) => !name || !ts.isPrivateIdentifier(name))
			.map((member) => `${member.name?.getText() ?? 'constructor'} ${describe(member, files)}`)
			.sort()
			.join('\n');
	}

	const seen = new Set<ts.Node>();
	const types = ts.getJSDocTags(node).flatMap((tag) => describe_tag(tag, seen));
	const value = ts.isVariableDeclaration(node) ? node.initializer : node;

	return [...(value ? describe_value(value, files) : []), ...types].join('; ');
}

/** A variable may hold one of several functions, as in `const read = is_script ? a : b`. */
function describe_value(node: ts.Node, files: Files): string[] {
	if (ts.isFunctionLike(node)) return [describe_parameters(node)];
	if (ts.isParenthesizedExpression(node)) return describe_value(node.expression, files);
	if (ts.isCallExpression(node)) return [describe_call(node)];
	if (ts.isConditionalExpression(node)) {
		return [node.whenTrue, node.whenFalse].flatMap((branch) => describe_value(branch, files));
	}

	const declaration = ts.isIdentifier(node) && resolve(node.getSourceFile(), node.text, files);
	return declaration ? [describe(declaration, files)] : [];
}

/** `(…, { scope, scopes }, …)`: how many arguments a call passes, and the keys of its object literals. */
export function describe_call(call: ts.CallExpression): string {
	const list = call.arguments.map((argument) => {
		if (!ts.isObjectLiteralExpression(argument)) return '…';

		const keys = argument.properties.map(({ name }) => name?.getText() ?? '...');
		return `{ ${keys.sort().join(', ')} }`;
	});
	return `called with (${list.join(', ')})`;
}
