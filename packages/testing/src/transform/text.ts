import { decode, encode, type SourceMapSegment } from '@jridgewell/sourcemap-codec';

/** Code that knows, for each of its characters, the offset in the user's file that it came from. */
export interface Text {
	code: string;
	origins: Int32Array;
}

export interface Range {
	start: number;
	end: number;
}

/** A plain string takes the origin of the place where it is put. */
export type Piece = Text | string;

export interface Edit extends Range {
	content: Piece;
}

export interface Position {
	/** Counted from 1. */
	line: number;
	/** Counted from 0. */
	column: number;
}

export function original(code: string): Text {
	return { code, origins: new Int32Array(code.length).map((_, offset) => offset) };
}

export function slice(text: Text, start: number, end = text.code.length): Text {
	return { code: text.code.slice(start, end), origins: text.origins.subarray(start, end) };
}

export function origin_of(text: Text, offset: number): number {
	return text.origins[Math.min(offset, text.code.length - 1)] ?? 0;
}

export function generated(code: string, origin: number): Text {
	return { code, origins: new Int32Array(code.length).fill(origin) };
}

export function join(pieces: Piece[], origin: number): Text {
	const code = pieces.map((piece) => (typeof piece === 'string' ? piece : piece.code)).join('');
	const { origins } = generated(code, origin);

	let offset = 0;
	for (const piece of pieces) {
		if (typeof piece !== 'string') origins.set(piece.origins, offset);
		offset += typeof piece === 'string' ? piece.length : piece.code.length;
	}
	return { code, origins };
}

export function insertion(offset: number, content: Piece): Edit {
	return { start: offset, end: offset, content };
}

export function replacement({ start, end }: Range, content: Piece): Edit {
	return { start, end, content };
}

export function contains(outer: Range, inner: Range): boolean {
	return outer.start <= inner.start && inner.end <= outer.end;
}

/** Applies edits to `range` of the text. An edit inside another one's range has no effect. */
export function splice(
	text: Text,
	edits: Edit[],
	range: Range = { start: 0, end: text.code.length }
): Text {
	const pieces: Text[] = [];
	let offset = range.start;

	// An insertion goes before a replacement that starts at the same place.
	const order = ({ start, end }: Edit) => start + (end > start ? 0.5 : 0);

	for (const { start, end, content } of edits.toSorted((a, b) => order(a) - order(b))) {
		if (start < offset || end > range.end) continue;
		pieces.push(
			slice(text, offset, start),
			typeof content === 'string' ? generated(content, origin_of(text, start)) : content
		);
		offset = end;
	}
	return join([...pieces, slice(text, offset, range.end)], 0);
}

export function line_starts(code: string): number[] {
	const starts = [0];
	for (let at = code.indexOf('\n'); at !== -1; at = code.indexOf('\n', at + 1)) starts.push(at + 1);
	return starts;
}

export function position_of(starts: number[], offset: number): Position {
	let low = 0;
	let high = starts.length - 1;
	while (low < high) {
		const middle = (low + high + 1) >> 1;
		if (starts[middle] <= offset) low = middle;
		else high = middle - 1;
	}
	return { line: low + 1, column: offset - starts[low] };
}

export interface Trace {
	mappings: string | SourceMapSegment[][];
	/** The index of `input` among the map's sources. */
	source: number;
	/** The origin of code that the map says nothing about. */
	fallback: number;
}

/** The output of a tool that was given `input` and described its work in a source map. */
export function traced(code: string, input: Text, { mappings, source, fallback }: Trace): Text {
	const output = generated(code, fallback);
	const input_lines = line_starts(input.code);
	const lines = [...line_starts(code), code.length];

	(typeof mappings === 'string' ? decode(mappings) : mappings).forEach((segments, line) => {
		segments.forEach((segment, index) => {
			if (segment.length === 1 || segment[1] !== source) return;
			const from = input_lines[segment[2]] + segment[3];
			const end =
				index + 1 < segments.length ? lines[line] + segments[index + 1][0] : lines[line + 1];
			const start = index === 0 ? lines[line] : lines[line] + segment[0];
			output.origins.fill(origin_of(input, from), start, end);
		});
	});
	return output;
}

const WORD = /[\w$]/;

/** The source map from `text` to the user's file, with a segment for each word and symbol. */
export function source_map({ code, origins }: Text, filename: string, source: string) {
	const starts = line_starts(source);
	const lines: SourceMapSegment[][] = [[]];
	let line_start = 0;

	for (let offset = 0; offset < code.length; offset += 1) {
		if (code[offset] === '\n') {
			lines.push([]);
			line_start = offset + 1;
			continue;
		}

		const step = offset === line_start ? -1 : origins[offset] - origins[offset - 1];
		if (step === 0 || (step === 1 && WORD.test(code[offset]) && WORD.test(code[offset - 1])))
			continue;

		const { line, column } = position_of(starts, origins[offset]);
		lines[lines.length - 1].push([offset - line_start, 0, line - 1, column]);
	}

	const names: string[] = [];
	return {
		version: 3,
		sources: [filename],
		sourcesContent: [source],
		names,
		mappings: encode(lines)
	};
}
