import type { AST } from 'svelte/compiler';
import type { Edits } from '#shared/edits';
import type { Span } from '#shared/lines';
import { contains, span, type Node } from './ast.ts';
import type { Reference } from './analysis.ts';
import { hang, indent_at, is_blank, starts_line, unhang } from './layout.ts';
import { is_identifier } from './names.ts';
import type { Source } from './source.ts';

type AnyElement = AST.ElementLike | AST.InlineTemplate;

/** The `this=…` of a tag, which has no node, and its value with the quotes or braces. */
export function this_attribute({ text }: Source, expression: object): Span & { value: Span } {
	const inner = span(expression);
	const start = text.lastIndexOf('this', inner.start - 'this='.length);
	let value_start = text.indexOf('=', start) + 1;
	while (is_blank(text[value_start])) value_start += 1;

	const opening = text.slice(value_start, inner.start);
	let end = opening.includes('{') ? text.indexOf('}', inner.end) + 1 : inner.end;
	if (opening[0] === '"' || opening[0] === "'") end += 1;
	return { start, end, value: { start: value_start, end } };
}

/** The last attribute of a tag, or its name. */
function last_part(source: Source, node: AnyElement): Span {
	const parts: Span[] = [{ start: node.start, end: node.start + 1 + node.name.length }];
	if (node.type === 'SvelteComponent') parts.push(this_attribute(source, node.expression));
	if (node.type === 'SvelteElement') parts.push(this_attribute(source, node.tag));
	return [...parts, ...node.attributes].reduce((a, b) => (b.end > a.end ? b : a));
}

/** What stands between an element's tags. */
export function content_of(source: Source, node: AnyElement): Span {
	let start = source.text.indexOf('>', last_part(source, node).end);
	for (const comment of source.ast.comments) {
		const hidden = comment.start < start && start < comment.end;
		if (hidden) start = source.text.indexOf('>', comment.end);
	}
	start += 1;
	return { start, end: start === node.end ? start : source.text.lastIndexOf('</', node.end - 1) };
}

/** Adds attributes at the end, each on a line of its own if that is the tag's style. */
export function add_attributes(source: Source, edits: Edits, node: AnyElement, added: string[]) {
	const { text } = source;
	const last = last_part(source, node);
	const own_line = last.start !== node.start && starts_line(text, last.start);
	const gap = own_line ? `\n${indent_at(text, last.start)}` : ' ';
	edits.insert(last.end, added.map((attribute) => gap + attribute).join(''));
}

/** Removes an attribute with the white space before it. */
export function remove_attribute({ text }: Source, edits: Edits, { start, end }: Span): void {
	while (is_blank(text[start - 1])) start -= 1;
	edits.remove({ start, end });
}

export function rename_tag(source: Source, edits: Edits, node: AnyElement, name: string): void {
	const rename = (start: number) => edits.replace({ start, end: start + node.name.length }, name);
	rename(node.start + 1);

	const { end } = content_of(source, node);
	if (end < node.end && source.text.startsWith(node.name, end + 2)) rename(end + 2);
}

/** The value of an attribute or a `style:` directive, as JavaScript. */
export function attribute_value(source: Source, value: AST.Attribute['value']): string {
	if (value === true) return 'true';

	const parts = [value]
		.flat()
		.map((part) =>
			part.type === 'Text' ? source.quote(part.data) : print_expression(source, part.expression)
		);
	// As in an attribute, `null` and `undefined` add nothing.
	return parts.length > 1 ? `[${parts.join(', ')}].join('')` : (parts[0] ?? "''");
}

/** An expression, as it can stand in a list. */
export function print_expression({ guarded, text }: Source, node: Node): string {
	const { start, end } = span(node);
	const code = unhang(guarded.slice(start, end), indent_at(text, start));
	return node.type === 'SequenceExpression' ? `(${code})` : code;
}

/** A member of an object literal. */
export function property(source: Source, key: string, value: string): string {
	if (key === value && is_identifier(key)) return key;
	if (key === '__proto__') return `[${source.quote(key)}]: ${value}`;
	return `${is_identifier(key) ? key : source.quote(key)}: ${value}`;
}

function is_shorthand({ text }: Source, directive: object): boolean {
	return !text.slice(span(directive).start, span(directive).end).includes('=');
}

/** Gives a use of a variable another name, and spells out any shorthand that held it. */
export function rename_reference(source: Source, edits: Edits, reference: Reference, to: string) {
	const { name, parent } = reference;
	if (name === to) return;

	if (parent.type === 'Component') {
		rename_tag(source, edits, parent, to + parent.name.slice(name.length));
	} else if (parent.type === 'Property' && parent.shorthand) {
		edits.replace(reference, `${name}: ${to}`);
	} else if (parent.type === 'ExportSpecifier' && contains(reference, parent)) {
		edits.replace(reference, `${to} as ${name}`);
	} else if (parent.type === 'ExpressionTag' && contains(reference, parent)) {
		// The shorthand attribute `{name}`, whose tag does not span its braces.
		const start = source.text.lastIndexOf('{', reference.start);
		const end = source.text.indexOf('}', reference.end) + 1;
		edits.replace({ start, end }, `${name}={${to}}`);
	} else if (/^(Bind|Class|Style)Directive$/.test(parent.type) && is_shorthand(source, parent)) {
		edits.insert(span(parent).end, `={${to}}`);
	} else {
		edits.replace(reference, to);
	}
}

/** Puts a comment or a tag that renders nothing before a node, and adds no white space to the page. */
export function insert_before(source: Source, edits: Edits, node: object, added: string): void {
	const { start } = span(node);
	const indent = indent_at(source.text, start);
	const own_line = starts_line(source.guarded, start);
	edits.insert(start, hang(own_line ? `${added}\n` : added, indent) + (own_line ? indent : ''));
}
