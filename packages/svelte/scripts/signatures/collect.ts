import { join } from 'node:path';
import ts from 'typescript';
import { mirrored } from '../../src/upstream/mirrored.ts';
import { seams, type Seam } from '../../src/upstream/seams.ts';
import { root } from '../paths.ts';
import { create_files, descendants, describe, describe_call, print, resolve } from './describe.ts';
import type { Files } from './describe.ts';

type Internal = [file: string, name: string];

/** We import none of these classes, but upstream hands us their instances. */
const HANDED: Internal[] = [
	['phases/1-parse/index.js', 'Parser'],
	['phases/scope.js', 'Binding'],
	['phases/scope.js', 'Scope']
];

function exported_names(statement: ts.Statement): string[] {
	if (ts.isExportAssignment(statement)) return ['default'];
	if (ts.isExportDeclaration(statement)) {
		return (statement.exportClause as ts.NamedExports).elements.map(({ name }) => name.text);
	}
	if (ts.isTypeAliasDeclaration(statement) || ts.isInterfaceDeclaration(statement)) return [];

	const declarations = ts.isVariableStatement(statement)
		? statement.declarationList.declarations
		: [statement as ts.DeclarationStatement];

	return declarations.flatMap((declaration) => {
		const flags = ts.getCombinedModifierFlags(declaration);
		if (flags & ts.ModifierFlags.Default) return 'default';
		return flags & ts.ModifierFlags.Export ? declaration.name!.getText() : [];
	});
}

/** TypeScript lets us import only what `internals.d.ts` declares. */
function list_imports(files: Files): Internal[] {
	const { statements } = files(join(root, 'src/upstream/internals.d.ts'))!;

	return statements.filter(ts.isModuleDeclaration).flatMap(({ name, body }) => {
		const file = name.text.slice('upstream/'.length);
		const names = (body as ts.ModuleBlock).statements.flatMap(exported_names);
		return names.map((name): Internal => [file, name]);
	});
}

/** A setter is made by a seam, so what can change is its variable. */
function without_setter([file, name]: Internal): Internal {
	const variables = seams.flatMap((seam) =>
		seam.file === file && 'setters' in seam ? seam.setters : []
	);
	return [file, variables.find((variable) => name === `set_${variable}`) ?? name];
}

/** The function that a seam intercepts, unless it is a library's, and the calls to it. */
function describe_intercept(
	{ intercept, within }: Extract<Seam, { intercept: string }>,
	file: ts.SourceFile,
	files: Files
): string | null {
	const caller = resolve(file, within, files);
	if (!caller) return null;

	const nodes = descendants(caller);
	const callee =
		nodes.find((node) => ts.isVariableDeclaration(node) && node.name.getText() === intercept) ??
		resolve(file, intercept, files);

	const calls = nodes
		.filter(ts.isCallExpression)
		.filter(({ expression }) => expression.getText() === intercept);

	return [...(callee ? [describe(callee, files)] : []), ...calls.map(describe_call)].join('\n');
}

/**
 * The signature of everything that we import, wrap or intercept in the compiler source in
 * `directory`, by name. It is `null` for what is gone. Of what we mirror, the body counts too.
 */
export function collect_signatures(directory: string): Map<string, string | null> {
	const files = create_files();
	const signatures = new Map<string, string | null>();
	const internals = [...list_imports(files).map(without_setter), ...HANDED];

	for (const seam of seams) {
		if ('wrap' in seam) internals.push([seam.file, seam.wrap]);
		if (!('intercept' in seam)) continue;

		const file = files(join(directory, seam.file));
		const key = `${seam.file}: ${seam.intercept} in ${seam.within}`;
		signatures.set(key, file ? describe_intercept(seam, file, files) : null);
	}

	for (const [path, name] of internals) {
		const file = files(join(directory, path));
		const declaration = file && resolve(file, name, files);
		signatures.set(`${path}: ${name}`, declaration ? describe(declaration, files) : null);
	}

	// Our code imports none of these, so one that is gone is a change like any other.
	for (const { file: path, names, by } of mirrored) {
		const file = files(join(directory, '..', path));

		for (const name of names) {
			const declaration = file && resolve(file, name, files);
			signatures.set(
				`${path}: ${name}, mirrored by ${by}`,
				declaration ? print(declaration) : 'gone'
			);
		}
	}

	return new Map([...signatures].sort(([a], [b]) => (a < b ? -1 : 1)));
}
