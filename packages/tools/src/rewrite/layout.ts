import type { Span } from '#shared/lines';

function line_start(text: string, at: number): number {
	return at === 0 ? 0 : text.lastIndexOf('\n', at - 1) + 1;
}

/** The offset of the line break that ends the line at `at`, or of the end of the text. */
export function line_end(text: string, at: number): number {
	const end = text.indexOf('\n', at);
	return end === -1 ? text.length : end;
}

export function is_blank(text: string): boolean {
	return /^[ \t\r\n]*$/.test(text);
}

/** The indentation of the line that holds `at`. */
export function indent_at(text: string, at: number): string {
	return /^[ \t]*/.exec(text.slice(line_start(text, at), line_end(text, at)))![0];
}

export function starts_line(text: string, at: number): boolean {
	return is_blank(text.slice(line_start(text, at), at));
}

/** Widens a range that has its lines to itself, so that removing it leaves no gap. */
export function whole_lines(text: string, { start, end }: Span): Span {
	const stop = line_end(text, end);
	if (!starts_line(text, start) || !is_blank(text.slice(end, stop))) return { start, end };

	const first = line_start(text, start);
	const after = Math.min(stop + 1, text.length);
	const previous = text.slice(line_start(text, Math.max(first - 1, 0)), first);
	const next = text.slice(after, line_end(text, after) + 1);

	if (next && is_blank(next) && (is_blank(previous) || /[>{}]\s*$/.test(previous))) {
		const opens = /^\s*(<(script|style)\b|\{[#:])|\{\s*$/.test(previous);
		const deeper = indent_at(text, start).length > /^[ \t]*/.exec(previous)![0].length;
		if (is_blank(previous) || opens || deeper) return { start: first, end: after + next.length };
	}
	const closes = !next || indent_at(text, after).length < indent_at(text, start).length;
	if (is_blank(previous) && closes) return { start: first - previous.length, end: after };
	return { start: first, end: after };
}

/** Indents every line but the first, which goes where the caller puts it. */
export function hang(text: string, indent: string): string {
	return text.replace(/\n(?!\r?\n|$)/g, `\n${indent}`);
}

export function indent(text: string, unit: string): string {
	return text && unit + hang(text, unit);
}

/** Takes `indent` off every line but the first. */
export function unhang(text: string, indent: string): string {
	return text.replaceAll(`\n${indent}`, '\n');
}

/** Drops the white space around a text, and from each line the indentation of the first. */
export function dedent(text: string): string {
	const space = /^[ \t\r\n]*/.exec(text)![0];
	const indent = space.includes('\n') ? space.slice(space.lastIndexOf('\n') + 1) : '';
	return trim(unhang(text, indent));
}

/** Unlike `String.prototype.trim`, this keeps what HTML keeps, such as a no-break space. */
export function trim(text: string): string {
	let start = 0;
	let end = text.length;
	while (start < end && is_blank(text[start])) start += 1;
	while (end > start && is_blank(text[end - 1])) end -= 1;
	return text.slice(start, end);
}

/** Joins the parts that are not empty with blank lines. */
export function paragraphs(parts: (string | false | undefined)[]): string {
	return parts.filter(Boolean).join('\n\n');
}
