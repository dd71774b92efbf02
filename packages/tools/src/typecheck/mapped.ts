import { decode, encode, type SourceMapSegment } from '@jridgewell/sourcemap-codec';

/** The character has no place in the user's file, so the official tools drop what they find there. */
const NOWHERE = -1;
/** The character goes with the one before it. */
const INHERITED = -2;

/** Text that knows, for each of its characters, the offset in the user's file that it came from. */
export interface Mapped {
	text: string;
	origins: Int32Array;
}

/** A plain string is made-up text that goes with what precedes it. */
export type Part = Mapped | string;

export interface Edit {
	start: number;
	end: number;
	parts: Part[];
}

export function original(text: string): Mapped {
	return { text, origins: new Int32Array(text.length).map((_, offset) => offset) };
}

/** Made-up text that stands for the given offset. */
export function anchored(text: string, origin: number): Mapped {
	const origins = new Int32Array(text.length).fill(INHERITED);
	origins[0] = origin;
	return { text, origins };
}

/** Made-up text that stands for nothing. */
export function unmapped(text: string): Mapped {
	return anchored(text, NOWHERE);
}

export function slice({ text, origins }: Mapped, start: number, end?: number): Mapped {
	return { text: text.slice(start, end), origins: origins.subarray(start, end) };
}

export function join(parts: Part[]): Mapped {
	const text = parts.map((part) => (typeof part === 'string' ? part : part.text)).join('');
	const origins = new Int32Array(text.length).fill(INHERITED);
	let offset = 0;
	for (const part of parts) {
		if (typeof part !== 'string') origins.set(part.origins, offset);
		offset += typeof part === 'string' ? part.length : part.text.length;
	}
	return { text, origins };
}

/** Applies edits that do not overlap. Insertions at one offset keep their order. */
export function edit(mapped: Mapped, edits: Edit[], from = 0, to = mapped.text.length): Mapped {
	const pieces: Part[] = [];
	for (const { start, end, parts } of edits.toSorted(
		(a, b) => a.start - b.start || a.end - b.end
	)) {
		pieces.push(slice(mapped, from, start), join(parts));
		from = Math.max(from, end);
	}
	return join([...pieces, slice(mapped, from, to)]);
}

/** The offsets of `needle`, less those where it is only the user's own text. */
export function find_made({ text, origins }: Mapped, needle: string, from = 0): number[] {
	const found: number[] = [];
	for (let at = text.indexOf(needle, from); at !== -1; at = text.indexOf(needle, at + 1)) {
		if (origins[at + 1] < 0) found.push(at);
	}
	return found;
}

/** The origin of the character at `offset`, or else of the nearest one before it. */
export function origin_of({ origins }: Mapped, offset: number): number {
	return origins.subarray(0, offset + 1).findLast((origin) => origin >= 0) ?? 0;
}

export function line_starts(text: string): number[] {
	const starts = [0];
	for (let at = text.indexOf('\n'); at !== -1; at = text.indexOf('\n', at + 1)) starts.push(at + 1);
	return starts;
}

/** The zero-based line that holds `offset`. */
export function line_of(starts: number[], offset: number): number {
	let [low, high] = [0, starts.length - 1];
	while (low < high) {
		const middle = (low + high + 1) >> 1;
		if (starts[middle] <= offset) low = middle;
		else high = middle - 1;
	}
	return low;
}

/** Traces `code`, which a tool made from `input` with these source map `mappings`. */
export function trace(code: string, mappings: string, input: Mapped): Mapped {
	const [code_lines, input_lines] = [line_starts(code), line_starts(input.text)];
	const origins = new Int32Array(code.length).fill(INHERITED);
	decode(mappings).forEach((segments, index) => {
		for (const [at, , line, column] of segments) {
			origins[code_lines[index] + at] =
				line === undefined ? NOWHERE : input.origins[input_lines[line] + column!];
		}
	});
	return { text: code, origins };
}

export function to_mappings({ text, origins }: Mapped, source: string): string {
	const starts = line_starts(source);
	const lines = line_starts(text).map((start, index, all) => {
		const segments: SourceMapSegment[] = [];
		origins.subarray(start, all[index + 1]).forEach((origin, at) => {
			if (origin === NOWHERE) segments.push([at]);
			if (origin < 0) return;
			const line = line_of(starts, origin);
			segments.push([at, 0, line, origin - starts[line]]);
		});
		return segments;
	});
	return encode(lines);
}
