// magic-string edits one original once. Our tools also copy a range to several places, nest edits,
// and edit what another tool has made of their output. So here each character carries its origin.
import type { Span } from './lines.ts';

/** The character has no place in the user's file, so tools drop what they find there. */
export const NOWHERE = -1;
/** The character goes with the one before it. */
export const INHERITED = -2;

/** Text that knows, for each of its characters, the offset in the user's file that it came from. */
export interface Mapped {
	text: string;
	origins: Int32Array;
}

/** A plain string is made-up text. */
export type Part = Mapped | string;

export interface Edit extends Span {
	parts: Part[];
}

export function original(text: string): Mapped {
	return { text, origins: new Int32Array(text.length).map((_, offset) => offset) };
}

/** Made-up text, each character of which stands for `origin`. */
export function generated(text: string, origin: number): Mapped {
	return { text, origins: new Int32Array(text.length).fill(origin) };
}

/** Made-up text that starts at `origin`. Only that start gets a segment in a source map. */
export function anchored(text: string, origin: number): Mapped {
	const mapped = generated(text, INHERITED);
	mapped.origins[0] = origin;
	return mapped;
}

/** Made-up text that stands for nothing. */
export function unmapped(text: string): Mapped {
	return anchored(text, NOWHERE);
}

export function slice({ text, origins }: Mapped, start: number, end?: number): Mapped {
	return { text: text.slice(start, end), origins: origins.subarray(start, end) };
}

/** Plain strings stand for `origin`, or else go with what precedes them. */
export function join(parts: Part[], origin: number = INHERITED): Mapped {
	const texts = parts.map((part) => (typeof part === 'string' ? part : part.text));
	const joined = generated(texts.join(''), origin);

	let offset = 0;
	parts.forEach((part, index) => {
		if (typeof part !== 'string') joined.origins.set(part.origins, offset);
		offset += texts[index].length;
	});
	return joined;
}

/** The origin of the character at `offset`, or else of the nearest one before it. */
export function origin_of({ origins }: Mapped, offset: number): number {
	let at = Math.min(offset, origins.length - 1);
	while (origins[at] < 0) at -= 1;
	return origins[at] ?? 0;
}

export function insertion(at: number, ...parts: Part[]): Edit {
	return { start: at, end: at, parts };
}

export function replacement({ start, end }: Span, ...parts: Part[]): Edit {
	return { start, end, parts };
}

/**
 * The text from `from` to `to`, with the edits that lie in that range. An edit inside a replaced
 * range has no effect. Insertions at one offset keep their order, and precede a replacement there.
 */
export function edit(mapped: Mapped, edits: Edit[], from = 0, to = mapped.text.length): Mapped {
	const width = ({ start, end }: Edit): number => end - start || Number.MAX_SAFE_INTEGER;
	const sorted = edits
		.filter(({ start, end }) => start >= from && end <= to)
		.sort((a, b) => a.start - b.start || width(b) - width(a));

	const pieces: Part[] = [];
	let at = from;
	for (const { start, end, parts } of sorted) {
		if (start >= at) pieces.push(slice(mapped, at, start), join(parts));
		at = Math.max(at, end);
	}
	return join([...pieces, slice(mapped, at, to)]);
}

/** As `edit`, but a plain string stands for the place where it is put. */
export function splice(mapped: Mapped, edits: Edit[], range?: Span): Mapped {
	const placed = edits.map((x) => replacement(x, join(x.parts, origin_of(mapped, x.start))));
	return edit(mapped, placed, range?.start, range?.end);
}
