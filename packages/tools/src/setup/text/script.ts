import { tsPlugin } from '@sveltejs/acorn-typescript';
import { Parser, type AnyNode, type Literal, type Options } from 'acorn';
import { walk } from 'zimmerframe';
import type { Span } from '#shared/lines';
import { refuse } from '../../rewrite/refusal.ts';

export interface Source {
	path: string;
	text: string;
}

/** A node, with the nodes around it from the innermost outwards. */
export interface Found {
	node: AnyNode;
	parents: AnyNode[];
}

const TypeScriptParser = Parser.extend(tsPlugin());
const OPTIONS: Options = { ecmaVersion: 'latest', sourceType: 'module', locations: true };

function parse_or_refuse<T>(source: Source, parse: () => T): T {
	try {
		return parse();
	} catch (error) {
		if (!(error instanceof SyntaxError && 'pos' in error)) throw error;
		const reason = error.message.replace(/ \(\d+:\d+\)$/, '');
		refuse(source, error.pos as number, `the file cannot be parsed (${reason})`);
	}
}

/** Every node of a JavaScript or TypeScript file, in the order written. */
export function parse_script(source: Source): Found[] {
	const found: Found[] = [];
	const program: AnyNode = parse_or_refuse(source, () =>
		TypeScriptParser.parse(source.text, OPTIONS)
	);
	walk<AnyNode, null>(program, null, {
		_(node, { path, next }) {
			found.push({ node, parents: path.toReversed() });
			next();
		}
	});
	return found;
}

/** JSON, with comments or as JSON5, is an expression. A file of only comments has none. */
export function parse_json(source: Source): AnyNode | undefined {
	const first_token = (from: number): Span | undefined => {
		const [token] = Parser.tokenizer(' '.repeat(from) + source.text.slice(from), OPTIONS);
		return token;
	};

	return parse_or_refuse(source, () => {
		if (!first_token(0)) return undefined;
		const node = Parser.parseExpressionAt(source.text, 0, OPTIONS);
		if (!['ObjectExpression', 'ArrayExpression', 'Literal'].includes(node.type))
			refuse(source, node.start, 'the file cannot be parsed (This is not JSON)');

		const extra = first_token(node.end);
		if (extra) refuse(source, extra.start, 'the file cannot be parsed (Unexpected token)');
		return node;
	});
}

export function is_string(node: AnyNode): node is Literal & { value: string } {
	return node.type === 'Literal' && typeof node.value === 'string';
}

/** The `name` in `{ name: … }`, `{ 'name': … }` and `object.name`. */
export function key_of(node: AnyNode | undefined): string | undefined {
	if (node?.type !== 'Property' && node?.type !== 'MemberExpression') return undefined;
	const key = node.type === 'Property' ? node.key : node.property;
	if (is_string(key)) return key.value;
	return key.type === 'Identifier' && !node.computed ? key.name : undefined;
}

export function splice(text: string, { start, end }: Span, replacement: string): string {
	return text.slice(0, start) + replacement + text.slice(end);
}

/** Gives string literals another package's name, in the quotes that they have. */
export function rename_strings(text: string, literals: Span[], name: string): string {
	return literals.reduceRight(
		(result, { start, end }) => splice(result, { start: start + 1, end: end - 1 }, name),
		text
	);
}

export function is_script(path: string): boolean {
	return /\.[cm]?[jt]sx?$/.test(path);
}
