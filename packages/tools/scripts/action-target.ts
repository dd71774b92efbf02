// Builds the helper that `eject` writes into a project, in TypeScript and in JavaScript. The code
// that it shares with the compiler takes the place of its imports, so that it is one file.
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { format } from 'prettier';
import { parse } from 'svelte/compiler';
import ts from 'typescript';
import { action_type, declare_action_types } from '../../shared/src/action-types.ts';
import { Edits } from '../../shared/src/edits.ts';

const SOURCE = 'src/rewrite/actions/ActionTarget.svelte';
const SHARED = '../shared/src/target/index.ts';

/** Marks a blank line, which TypeScript would drop. */
const BLANK = '// blank line';

const indent = (code: string): string => code.replace(/^(?=.)/gm, '\t');

const FORMAT = { useTabs: true, singleQuote: true, printWidth: 96 };

function parse_module(code: string): ts.SourceFile {
	return ts.createSourceFile('module.ts', code, ts.ScriptTarget.ESNext, true);
}

const range_of = (node: ts.Node) => ({ start: node.getStart(), end: node.end });

function specifier_of(statement: ts.Statement): string | undefined {
	if (!ts.isImportDeclaration(statement) && !ts.isExportDeclaration(statement)) return;
	return (statement.moduleSpecifier as ts.StringLiteral).text;
}

/** Joins a module and all that it imports in one scope. A bundler would drop the types and comments. */
function join_modules(path: string, seen = new Set<string>()): string {
	if (seen.has(path)) return '';
	seen.add(path);

	const code = readFileSync(path, 'utf8');
	const edits = new Edits(code);
	let imported = '';

	for (const statement of parse_module(code).statements) {
		const specifier = specifier_of(statement);
		const keyword = statement.getFirstToken()!;

		if (specifier) imported += join_modules(join(dirname(path), specifier), seen);
		if (specifier) edits.remove(range_of(statement));
		else if (keyword.kind === ts.SyntaxKind.ExportKeyword) edits.remove(range_of(keyword));
	}
	return path === SHARED ? imported : `${imported}\n${edits}`;
}

/** The types that `check` gives an action, without the prefix that keeps them from a user's names. */
function action_types(): string {
	const aliases = declare_action_types(true).replaceAll(/^type/gm, '\nexport type');
	return `/** An action for \`use:\` and an attachment. Called with no element, it returns an attachment. */
		export type MarkupAction<Props> = ${action_type('Props')};\n${aliases}`.replaceAll('$$', '');
}

async function with_shared_code(code: string): Promise<string> {
	const edits = new Edits(code);
	for (const statement of parse_module(code).statements) {
		if (specifier_of(statement)?.startsWith('.'))
			edits.remove({ start: statement.pos, end: statement.end });
	}
	const shared = `${action_types()}\n\n${join_modules(SHARED)}`;
	return `${edits}\n${indent(await format(shared, { ...FORMAT, parser: 'typescript' }))}`;
}

async function to_javascript(code: string): Promise<string> {
	const compilerOptions = { target: ts.ScriptTarget.ESNext, verbatimModuleSyntax: true };
	const { outputText } = ts.transpileModule(code.replaceAll('\n\n', `\n${BLANK}\n`), {
		compilerOptions
	});
	const options = { ...FORMAT, parser: 'babel' };
	const formatted = await format(
		outputText.replace('"use strict";', '').replaceAll(BLANK, ''),
		options
	);
	return `\n${indent(formatted)}`;
}

export async function build_action_target(folder: string): Promise<void> {
	const source = readFileSync(SOURCE, 'utf8');
	const { module, instance } = parse(source, { modern: true });
	const [typed, plain] = [new Edits(source), new Edits(source)];

	for (const script of [module!, instance!]) {
		const content = script.content as typeof script.content & { start: number; end: number };
		let code = source.slice(content.start, content.end);

		if (script === module) code = await with_shared_code(code);

		// The types in comments are those that JavaScript's users see.
		typed.replace(content, code.replace(/\t\/\*\* @type(def)? .*\n/g, ''));
		// svelte-check looks for this comment only in the instance script.
		const unchecked = script === instance ? '\n\t// @ts-nocheck' : '';
		plain.replace(content, unchecked + (await to_javascript(code)));

		const lang = script.attributes.find(({ name }) => name === 'lang')!;
		plain.remove({ start: lang.start - 1, end: lang.end });
	}

	mkdirSync(folder, { recursive: true });
	writeFileSync(`${folder}/ts.svelte`, String(typed));
	writeFileSync(`${folder}/js.svelte`, String(plain));
}
