// Reads and edits JSON and YAML in place, so that `leave` can give back each file as it was.
// jsonc-parser's `modify` lays out the neighbours anew, moves or drops comments, and garbles JSON5.
// yaml's `Document` prints the whole file again, with other indentation, spaces and line ends.
import type { AnyNode } from 'acorn';
import * as yaml from 'yaml';
import type { Span } from '#shared/lines';
import { refuse } from '../../rewrite/refusal.ts';
import { append, indent_of, insert_before, newline_of, remove } from './collection.ts';
import { key_of, parse_json, splice, type Source } from './script.ts';

export interface DataNode extends Span {
	kind: 'object' | 'array' | 'scalar';
	entries: Entry[];
	is_block?: boolean;
	value: unknown;
}

export interface Entry extends Span {
	key?: string;
	node: DataNode;
}

function create_node(span: Span, kind: 'object' | 'array', entries: Entry[]): DataNode {
	const value =
		kind === 'array'
			? entries.map(({ node }) => node.value)
			: Object.fromEntries(entries.map(({ key, node }) => [key, node.value]));
	return { start: span.start, end: span.end, kind, entries, value };
}

function from_json(node: AnyNode): DataNode {
	const { start, end } = node;
	if (node.type !== 'ArrayExpression' && node.type !== 'ObjectExpression') {
		const value = node.type === 'Literal' ? node.value : undefined;
		return { start, end, kind: 'scalar', entries: [], value };
	}

	const is_array = node.type === 'ArrayExpression';
	const children = (is_array ? node.elements : node.properties).filter((child) => child !== null);
	const entries = children.map((child) => ({
		start: child.start,
		end: child.end,
		key: key_of(child),
		node: from_json(child.type === 'Property' ? child.value : child)
	}));
	return create_node(node, is_array ? 'array' : 'object', entries);
}

function from_yaml(node: yaml.ParsedNode, text: string, document: yaml.Document): DataNode {
	const start = node.range[0];
	const end = text.slice(0, node.range[1]).trimEnd().length;
	if (!yaml.isCollection(node)) {
		const meant = yaml.isAlias(node) ? node.resolve(document) : node;
		const value = yaml.isScalar(meant) ? meant.value : meant?.toJSON();
		return { start, end, kind: 'scalar', entries: [], value };
	}

	const entries = node.items.map((item): Entry => {
		if (!yaml.isPair(item)) {
			const child = from_yaml(item, text, document);
			return { start: child.start, end: child.end, node: child };
		}
		const key = from_yaml(item.key, text, document);
		const child = item.value ? from_yaml(item.value, text, document) : { ...key, value: null };
		return { start: key.start, end: child.end, key: String(key.value), node: child };
	});
	const span = { start, end: node.flow ? end : entries.at(-1)!.end };
	return {
		...create_node(span, yaml.isSeq(node) ? 'array' : 'object', entries),
		is_block: !node.flow
	};
}

function is_yaml({ path, text }: Source): boolean {
	if (!path.endsWith('.prettierrc')) return /\.ya?ml$/.test(path);
	return !/^\s*[{/]/.test(text);
}

export function parse_data(source: Source): DataNode | undefined {
	if (!is_yaml(source)) {
		const node = parse_json(source);
		return node && from_json(node);
	}

	const document = yaml.parseDocument(source.text, { prettyErrors: false });
	const { contents, errors } = document;
	for (const { pos, message } of errors)
		refuse(source, pos[0], `the file cannot be parsed (${message})`);
	return contents ? from_yaml(contents, source.text, document) : undefined;
}

function find_entry(node: DataNode | undefined, key: string): Entry | undefined {
	return node?.entries.findLast((entry) => entry.key === key);
}

export function find_node(source: Source, keys: string[]): DataNode | undefined {
	return keys.reduce((node, key) => find_entry(node, key)?.node, parse_data(source));
}

export function get_value(source: Source, keys: string[]): unknown {
	return find_node(source, keys)?.value;
}

/** `a:` and below it `b: value`. */
function print_yaml(text: string, keys: string[], value: string): string {
	const data = keys.reduceRight<unknown>((inner, key) => ({ [key]: inner }), value);
	return yaml
		.stringify(data, { indent: indent_of(text, '  ').length, lineWidth: 0, singleQuote: true })
		.trimEnd()
		.replaceAll('\n', newline_of(text));
}

/** Which of its siblings a new key goes before. By default it goes last. */
export type Order = (keys: string[], siblings: string[]) => string | undefined;

/** Sets a string, and adds the objects on the way to it. */
export function set_value(source: Source, keys: string[], value: string, order?: Order): string {
	const { path, text } = source;
	const again = (edited: string): string => set_value({ path, text: edited }, keys, value, order);

	const root = parse_data(source);
	if (!root) {
		const newline = newline_of(text);
		const head = text.trim() === '' || text.endsWith('\n') ? text : text + newline;
		return is_yaml(source)
			? head + print_yaml(text, keys, value) + newline
			: again(`${head}{}${newline}`);
	}

	let node = root;
	for (const [depth, key] of keys.entries()) {
		if (node.kind !== 'object') refuse(source, node.start, 'an object is expected here');
		const is_last = depth === keys.length - 1;
		const entry = find_entry(node, key);

		if (entry?.node.value === null) return again(remove(text, node, entry));
		if (entry && !is_last) {
			node = entry.node;
			continue;
		}
		if (entry) {
			if (entry.node.value === value) return text;
			const printed = node.is_block ? print_yaml(text, [], value) : JSON.stringify(value);
			return splice(text, entry.node, printed);
		}
		if (node.is_block) return append(text, node, print_yaml(text, keys.slice(depth), value));

		const printed = `${JSON.stringify(key)}: ${is_last ? JSON.stringify(value) : '{}'}`;
		// In YAML, a closing brace may not start a line.
		if (is_yaml(source) && node.entries.length === 0)
			return again(splice(text, node, `{ ${printed} }`));

		const siblings = node.entries.map((other) => other.key!);
		const next_key = order?.(keys.slice(0, depth + 1), siblings);
		const next = next_key && find_entry(node, next_key);
		return again(next ? insert_before(text, node, next, printed) : append(text, node, printed));
	}
	return text;
}

/** Removes a value, and with it each object on the way that held nothing else. */
export function remove_value(source: Source, keys: string[]): string {
	const { text } = source;
	const parent = find_node(source, keys.slice(0, -1));
	const entry = find_entry(parent, keys.at(-1)!);
	if (!parent || !entry) return text;

	const rest = text.slice(parent.start, entry.start) + text.slice(entry.end, parent.end);
	if (keys.length > 1 && /^[\s{},]*$/.test(rest)) return remove_value(source, keys.slice(0, -1));
	return remove(text, parent, entry);
}
