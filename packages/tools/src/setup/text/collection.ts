// Adds and removes one entry of an array or an object, and leaves all other text as it is.
import type { Span } from '#shared/lines';
import { splice } from './script.ts';

export interface Collection extends Span {
	entries: Span[];
	/** As in YAML: each entry has its own line, with no brackets or commas. */
	is_block?: boolean;
}

/** Skips white space and comments. */
const UP_TO_COMMA = /(?:\s|\/\/.*$|#.*$|\/\*(?:(?!\*\/)[^])*\*\/)*,/my;

export function newline_of(text: string): string {
	return text.includes('\r\n') ? '\r\n' : '\n';
}

/** One level of the file's indentation. */
export function indent_of(text: string, fallback: string): string {
	return /^[ \t]+(?=[^\s*])/m.exec(text)?.[0] ?? fallback;
}

function comma_after(text: string, { end }: Span): number | undefined {
	UP_TO_COMMA.lastIndex = end;
	return UP_TO_COMMA.test(text) ? UP_TO_COMMA.lastIndex - 1 : undefined;
}

/** What its line holds before a position. */
function line_before(text: string, at: number): string {
	return text.slice(text.slice(0, at).lastIndexOf('\n') + 1, at).replace('\uFEFF', '');
}

/** What its line holds after a position. */
function line_after(text: string, at: number): string {
	return text.slice(at).split(/\r?\n/, 1)[0];
}

function insert(text: string, at: number, addition: string): string {
	return splice(text, { start: at, end: at }, addition);
}

export function insert_before(
	text: string,
	collection: Collection,
	next: Span,
	entry: string
): string {
	const margin = line_before(text, next.start);
	const line = newline_of(text) + margin;
	const separator = collection.is_block ? line : margin.trim() === '' ? `,${line}` : ', ';
	return insert(text, next.start, entry + separator);
}

export function append(text: string, collection: Collection, entry: string): string {
	const newline = newline_of(text);
	const last = collection.entries.at(-1);
	const close = collection.end - 1;
	// Comments may stand between the last entry and the bracket.
	const content_end = text.slice(0, close).trimEnd().length;

	if (!last) {
		const opening = line_before(text, collection.start);
		const margin = opening.slice(0, opening.length - opening.trimStart().length);
		const lines = [margin + indent_of(text, '\t') + entry, margin].map((line) => newline + line);
		return splice(text, { start: content_end, end: close }, lines.join(''));
	}

	const margin = line_before(text, last.start);
	if (collection.is_block) {
		const lines = entry.split(newline).map((line) => newline + margin + line);
		return insert(text, last.end + line_after(text, last.end).length, lines.join(''));
	}
	if (margin.trim() !== '') return insert(text, last.end, `, ${entry}`);

	const line = newline + margin + entry;
	if (comma_after(text, last) !== undefined) return insert(text, content_end, `${line},`);
	return insert(insert(text, content_end, line), last.end, ',');
}

export function remove(text: string, collection: Collection, entry: Span): string {
	const newline = newline_of(text);
	const without = (at: number): string => splice(text, { start: at, end: at + 1 }, '');

	const comma = collection.is_block ? undefined : comma_after(text, entry);
	if (comma !== undefined) text = without(comma);

	const before = line_before(text, entry.start);
	const after = line_after(text, entry.end);
	let { start, end } = entry;

	if (collection.is_block && after.trim() !== '') {
		// Its comment keeps the line.
		start -= before.trimStart().length;
		end += after.length - after.trimStart().length;
	} else if (collection.is_block || (before + after).trim() === '') {
		start -= before.length;
		end += after.length;
		if (text.startsWith(newline, end)) end += newline.length;
		else start = text.slice(0, start).trimEnd().length;
	} else if (before.trim() === '' || (comma !== undefined && after.trim() !== '')) {
		end += after.length - after.trimStart().length;
	} else {
		start -= before.length - before.trimEnd().length;
	}

	// If the last entry had no comma, the one that becomes the last has none either.
	const previous = collection.entries[collection.entries.indexOf(entry) - 1];
	const spare = previous && comma === undefined ? comma_after(text, previous) : undefined;
	text = splice(text, { start, end }, '');
	return spare === undefined ? text : without(spare);
}
