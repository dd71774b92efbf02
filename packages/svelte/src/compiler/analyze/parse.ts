import type { Analysis, AST } from 'svelte/compiler';
import { parse } from 'upstream/phases/1-parse/index.js';
import { reset, set_source, source } from 'upstream/state.js';
import type { Parser } from '../../upstream/types.ts';

type Block = Analysis['unparsed'][number];
type ReadBlock = (parser: Parser, start: number, attributes: unknown) => Block;

/** Loose mode, which also skips a script or a style that does not parse. `parse` itself never does. */
const SKIP_BLOCKS = 'skip blocks';

/** From each node as written to the copy that the compiler's phases may change. */
export type Copies = Map<object, unknown>;

export function parse_as_written(
	source: string,
	loose: boolean
): { ast: AST.Root; copies: Copies; unparsed: Block[] } {
	reset({ warning: () => false });
	const ast = parse(source, loose && SKIP_BLOCKS);
	const { unparsed = [] } = ast.metadata;
	const copies: Copies = new Map();

	copy(ast, copies);
	return { ast, copies, unparsed };
}

/** The copy takes the `metadata`, which leaves the original as `parse` gives it. */
export function copy(value: unknown, copies: Copies): unknown {
	if (typeof value !== 'object' || value === null || value instanceof RegExp) return value;
	if (Array.isArray(value)) return value.map((item) => copy(item, copies));
	if (copies.has(value)) return copies.get(value);

	const result: Record<string, unknown> = { ...value };
	copies.set(value, result);

	for (const key in result) {
		if (key === 'metadata') Reflect.deleteProperty(value, key);
		else if (key !== 'loc') result[key] = copy(result[key], copies);
	}
	return result;
}

export function read_script(read: ReadBlock, ...args: Parameters<ReadBlock>): Block {
	return read_or_skip('</script', read, ...args);
}

export function read_style(read: ReadBlock, ...args: Parameters<ReadBlock>): Block {
	return read_or_skip('</style', read, ...args);
}

function read_or_skip(end_tag: string, read: ReadBlock, ...args: Parameters<ReadBlock>): Block {
	const [parser] = args;
	if (parser.loose !== SKIP_BLOCKS) return read(...args);

	const { template, index, root } = parser;
	const comments = root.comments.length;

	try {
		return read(...args);
	} catch {
		// Read it again with its content blanked. One that is left open ends with the file.
		const end = template.indexOf(end_tag, index);
		const rest = end === -1 ? `${end_tag}>` : template.slice(end);
		parser.template = template.slice(0, index).padEnd(end === -1 ? template.length : end) + rest;
		parser.index = index;
		root.comments.length = comments;

		// Upstream locates the end tag in the source, which may lack it.
		const written = source;
		if (end === -1) set_source(parser.template);
		const node = read(...args);
		if (end === -1) set_source(written);

		parser.template = template;
		parser.index = node.end = Math.min(node.end, template.length);
		if (node.type === 'StyleSheet') node.content.styles = template.slice(index, node.content.end);

		(root.metadata.unparsed ??= []).push(node);
		return node;
	}
}
