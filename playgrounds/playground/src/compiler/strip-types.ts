import { tsPlugin } from '@sveltejs/acorn-typescript';
import { Parser, type Node, type Program } from 'acorn';
import { transform } from 'sucrase';
import type { SourceFile } from '../project/files.ts';

export interface Stripped {
	code: string;
	map: { mappings: string };
}

/** The fields of TypeScript's nodes that tell whether a statement makes a value. */
interface Statement extends Node {
	declare?: boolean;
	declaration?: Statement | null;
	body?: { body?: Statement[] } & Statement;
}

const parser = Parser.extend(tsPlugin());

export function parse_typescript(source: string): Program {
	return parser.parse(source, { ecmaVersion: 'latest', sourceType: 'module', locations: true });
}

function makes_value(statement: Statement): boolean {
	const { type, declare, body } = statement.declaration ?? statement;
	if (declare || type === 'TSInterfaceDeclaration' || type === 'TSTypeAliasDeclaration')
		return false;
	if (type !== 'TSModuleDeclaration' || !body) return true;
	return body.type === type ? makes_value(body) : body.body!.some(makes_value);
}

/** Sucrase would drop such a namespace without a word. */
function refuse_namespaces(source: string): void {
	if (!/\b(namespace|module)\s/.test(source)) return;

	const found = (parse_typescript(source).body as Statement[]).find(
		(node) => (node.declaration ?? node).type === 'TSModuleDeclaration' && makes_value(node)
	);
	if (!found) return;

	const message =
		'The playground cannot run a namespace that holds values. Export them from a module instead';
	throw Object.assign(new Error(message), {
		code: 'typescript_namespace',
		start: found.loc!.start
	});
}

/** Turns TypeScript into JavaScript. Only `import type` is removed, as in a component. */
export function strip_types({ name, source }: SourceFile): Stripped {
	refuse_namespaces(source);

	try {
		const { code, sourceMap } = transform(source, {
			transforms: ['typescript'],
			disableESTransforms: true,
			keepUnusedImports: true,
			filePath: name,
			sourceMapOptions: { compiledFilename: name }
		});
		return { code, map: sourceMap! };
	} catch (error) {
		// Sucrase names the file, and counts columns from 1.
		const { message, loc } = error as Error & { loc?: { line: number; column: number } };
		throw Object.assign(new Error(message.replace(`Error transforming ${name}: `, '')), {
			loc: loc && { line: loc.line, column: loc.column - 1 }
		});
	}
}
