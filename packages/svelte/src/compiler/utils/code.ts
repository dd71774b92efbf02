import { parse } from 'acorn';
import type * as ES from 'estree';
import { walk } from 'zimmerframe';
import type { Node } from '../../upstream/types.ts';

const HOLE = '$$hole_';
const parsed = new WeakMap<TemplateStringsArray, ES.Node>();

export function is_function(node: Node): node is ES.Function {
	return (
		node.type === 'ArrowFunctionExpression' ||
		node.type === 'FunctionExpression' ||
		node.type === 'FunctionDeclaration'
	);
}

/** Statements written as source. The values are nodes, so no text of the user's is ever parsed. */
export function js(strings: TemplateStringsArray, ...values: ES.Expression[]): ES.Statement[] {
	if (!parsed.has(strings)) {
		const source = strings.reduce((before, text, i) => `${before}${HOLE}${i - 1}${text}`);
		const options = { sourceType: 'module', allowReturnOutsideFunction: true } as const;
		parsed.set(strings, parse(source, { ...options, ecmaVersion: 2022 }) as ES.Node);
	}

	const program = walk(parsed.get(strings)!, null, {
		Identifier({ name }) {
			if (name.startsWith(HOLE)) return values[Number(name.slice(HOLE.length))];
		}
	});
	return [...(program as ES.Program).body] as ES.Statement[];
}

export function js_expression(
	strings: TemplateStringsArray,
	...values: ES.Expression[]
): ES.Expression {
	return (js(strings, ...values)[0] as ES.ExpressionStatement).expression;
}
