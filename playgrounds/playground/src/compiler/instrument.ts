import type { Expression, Node, Statement } from 'estree';
import MagicString from 'magic-string';
import { walk } from 'zimmerframe';
import { parse_specifier } from '../packages/specifier.ts';
import { file_specifier, HOOKS } from '../sandbox/protocol.ts';
import { parse_module, range } from './compile-file.ts';
import type { Position } from './types.ts';

export interface Import {
	specifier: string;
	start: Position;
	end: Position;
}

/** The source of a function may be sent to a worker, which has no hooks. */
const TICK = `globalThis.${HOOKS}?.tick()`;

/**
 * Readies JavaScript for the sandbox. Imports go through its import map. Whatever never ends must
 * turn a loop or call a function again and again, so both can be stopped.
 */
export function instrument(code: string): { output: MagicString; imports: Import[] } {
	const output = new MagicString(code);
	const imports: Import[] = [];

	function wrap(node: Expression | Statement, before: string, after: string): void {
		const [start, end] = range(node);
		output.appendLeft(start, before).prependLeft(end, after);
	}

	walk(parse_module(code) as Node, null, {
		_(node, { next }) {
			switch (node.type) {
				case 'ImportDeclaration':
				case 'ExportAllDeclaration':
				case 'ExportNamedDeclaration':
					if (node.source) {
						const specifier = String(node.source.value);
						const { start, end } = node.source.loc!;
						imports.push({ specifier, start, end });
						output.update(...range(node.source), JSON.stringify(file_specifier(specifier)));
					}
					break;

				case 'ImportExpression':
					if (node.source.type === 'Literal' && parse_specifier(String(node.source.value))) {
						const { start, end } = node.source.loc!;
						imports.push({ specifier: String(node.source.value), start, end });
					}
					wrap(node.source, `${HOOKS}.resolve((`, '))');
					break;

				case 'DoWhileStatement':
				case 'ForInStatement':
				case 'ForOfStatement':
				case 'ForStatement':
				case 'WhileStatement':
					wrap(node.body, `{${TICK};`, '}');
					break;

				case 'ArrowFunctionExpression':
				case 'FunctionDeclaration':
				case 'FunctionExpression':
					if (node.body.type !== 'BlockStatement') wrap(node.body, `(${TICK},`, ')');
					else output.appendLeft(range(node.body)[0] + 1, `${TICK};`);
					break;

				case 'ThrowStatement':
					wrap(node.argument, ` (globalThis.${HOOKS}?.thrown??(v=>v))((`, '))');
			}

			next();
		}
	});

	return { output, imports };
}
