// A captured variable becomes a prop, which needs a type. As `any` it would fail a strict check
// at `items.map((item) => …)`, so TypeScript is asked what the variable's type is.
import { createRequire } from 'node:module';
import { dirname, resolve } from 'node:path';
import { decode } from '@jridgewell/sourcemap-codec';
import * as compiler from 'svelte/compiler';
import type * as TS from 'typescript';
import { convert } from '../../typecheck/convert.ts';
import { pin_dependencies, typescript } from '../../typecheck/dependencies.ts';
import { read_markup } from '../../typecheck/markup.ts';
import type { Svelte2tsx } from '../../typecheck/official.ts';
import type { Infer, InferredType } from '../move/types.ts';

pin_dependencies();

const require = createRequire(import.meta.url);
const ts = typescript();

const DEFAULTS: TS.CompilerOptions = {
	strict: true,
	target: ts.ScriptTarget.ESNext,
	module: ts.ModuleKind.ESNext,
	moduleResolution: ts.ModuleResolutionKind.Bundler
};

/** The libraries and the project's modules are parsed once for all hosts, or when they change. */
const parsed = new Map<string, TS.SourceFile | undefined>();

function read_tsconfig(folder: string): Pick<TS.ParsedCommandLine, 'options' | 'fileNames'> {
	const path = ts.findConfigFile(folder, ts.sys.fileExists);
	const host = { ...ts.sys, onUnRecoverableConfigFileDiagnostic() {} };
	const config = path ? ts.getParsedCommandLineOfConfigFile(path, undefined, host) : undefined;
	return { options: { ...DEFAULTS, ...config?.options }, fileNames: config?.fileNames ?? [] };
}

/** The file as the checker sees it, in a program with the project's declarations. */
function open(path: string, text: string) {
	const official = require('svelte2tsx') as Svelte2tsx;
	const markup = read_markup(text, official, compiler, false);
	const converted = convert(text, markup, official, {
		filename: path,
		isTsFile: true,
		parse: compiler.parse,
		version: compiler.VERSION
	});

	const { options, fileNames } = read_tsconfig(dirname(path));
	const name = `${path.replaceAll('\\', '/')}.virtual.ts`;
	const host = ts.createCompilerHost(options);
	const read = host.getSourceFile;
	host.getSourceFile = (file, version) => {
		if (file === name) return ts.createSourceFile(file, converted.code, version, true);
		if (parsed.get(file)?.text !== host.readFile(file)) parsed.set(file, read(file, version));
		return parsed.get(file);
	};

	const shims = require.resolve('svelte2tsx/svelte-shims-v4.d.ts');
	const declarations = fileNames.filter((file) => file.endsWith('.d.ts'));
	const program = ts.createProgram([name, shims, ...declarations], options, host);
	return {
		checker: program.getTypeChecker(),
		file: program.getSourceFile(name)!,
		mappings: decode(converted.map.mappings)
	};
}

function identifier_at(node: TS.Node, at: number): TS.Identifier | undefined {
	if (at < node.pos || at >= node.end) return undefined;
	return ts.isIdentifier(node) ? node : ts.forEachChild(node, (child) => identifier_at(child, at));
}

const first_name = (name: TS.EntityName): string =>
	ts.isIdentifier(name) ? name.text : first_name(name.left);

/** Returns nothing for a type that cannot be written down, as when its module does not export it. */
function print_type(checker: TS.TypeChecker, id: TS.Identifier): InferredType | undefined {
	const { NoTruncation, UseSingleQuotesForStringLiteralType } = ts.NodeBuilderFlags;
	const flags = NoTruncation | UseSingleQuotesForStringLiteralType;
	const type = checker.typeToTypeNode(checker.getTypeAtLocation(id), id, flags);
	if (!type || type.kind === ts.SyntaxKind.AnyKeyword) return undefined;

	const names: InferredType['names'] = [];
	const parameters = new Set<string>();
	(function visit(node: TS.Node): void {
		if (ts.isTypeParameterDeclaration(node)) parameters.add(node.name.text);
		if (ts.isTypeReferenceNode(node)) names.push({ name: first_name(node.typeName), kind: 'type' });
		if (ts.isTypeQueryNode(node)) names.push({ name: first_name(node.exprName), kind: 'value' });
		ts.forEachChild(node, visit);
	})(type);

	const free = names.filter(({ name }) => !parameters.has(name));
	const is_out_of_reach = ({ name }: { name: string }): boolean => {
		const symbol = checker.resolveName(name, id, ts.SymbolFlags.All, false);
		const file = symbol?.declarations?.[0]?.getSourceFile().fileName;
		return !symbol || name.startsWith('$$') || !!file?.endsWith('svelte-shims-v4.d.ts');
	};

	const printer = ts.createPrinter({ removeComments: true });
	const text = printer.printNode(ts.EmitHint.Unspecified, type, id.getSourceFile());
	if (free.some(is_out_of_reach) || text.includes('/node_modules/')) return undefined;
	return { text: text.replace(/\n\s*/g, ' ').replaceAll('; }', ' }'), names: free };
}

/** The program is made at the first question. */
export function create_inference(path: string): Infer {
	const opened = new Map<string, ReturnType<typeof open>>();

	return (text, { name, start }) => {
		if (!opened.has(text)) opened.set(text, open(resolve(path), text));
		const { checker, file, mappings } = opened.get(text)!;
		const lines = text.slice(0, start).split('\n');
		const [line, column] = [lines.length - 1, lines.at(-1)!.length];

		for (const [i, segments] of mappings.entries()) {
			for (const segment of segments) {
				if (segment[2] !== line || segment[3] !== column) continue;
				const id = identifier_at(file, file.getLineStarts()[i] + segment[0]);
				if (id?.text === name) return print_type(checker, id);
			}
		}
	};
}
