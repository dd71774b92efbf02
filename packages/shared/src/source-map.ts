import { decode, encode, type SourceMapSegment } from '@jridgewell/sourcemap-codec';
import { Lines } from './lines.ts';
import { generated, INHERITED, NOWHERE, origin_of, type Mapped } from './mapped.ts';

export type Mappings = string | SourceMapSegment[][];

export interface SourceMap {
	version: number;
	sources: string[];
	sourcesContent: string[];
	names: string[];
	mappings: string;
}

/** Traces `code`, which a tool made from `input`. `source` is its index among the map's sources. */
export function trace(code: string, mappings: Mappings, input: Mapped, source = 0): Mapped {
	const [code_lines, input_lines] = [new Lines(code).starts, new Lines(input.text).starts];
	const output = generated(code, INHERITED);

	(typeof mappings === 'string' ? decode(mappings) : mappings).forEach((segments, index) => {
		for (const [at, from, line, column] of segments) {
			const offset = from === source ? input_lines[line!] + column! : null;
			output.origins[code_lines[index] + at] =
				offset === null ? NOWHERE : (input.origins[offset] ?? origin_of(input, offset));
		}
	});
	return output;
}

/**
 * Gives every character an origin from its own line, so that any slice keeps its place. Where the
 * line has none, that is `fallback`.
 */
export function fill_lines({ text, origins }: Mapped, fallback: number): Mapped {
	const filled = origins.slice();

	new Lines(text).starts.forEach((start, index, starts) => {
		const end = starts[index + 1] ?? text.length;
		let first = start;
		while (first < end && origins[first] === INHERITED) first += 1;

		let origin = first < end ? origins[first] : NOWHERE;
		for (let at = start; at < end; at += 1) {
			if (origins[at] !== INHERITED) origin = origins[at];
			filled[at] = origin === NOWHERE ? fallback : origin;
		}
	});
	return { text, origins: filled };
}

/** The mappings to the user's file `source`, with a segment wherever `wanted` asks for one. */
export function to_mappings(
	{ text, origins }: Mapped,
	source: string,
	wanted: (offset: number) => boolean = () => true
): string {
	const source_lines = new Lines(source);

	const lines = new Lines(text).starts.map((start, index, starts) => {
		const segments: SourceMapSegment[] = [];

		for (let at = start; at < (starts[index + 1] ?? text.length); at += 1) {
			if (origins[at] === NOWHERE) segments.push([at - start]);
			if (origins[at] < 0 || !wanted(at)) continue;

			const { line, column } = source_lines.position(origins[at]);
			segments.push([at - start, 0, line - 1, column]);
		}
		return segments;
	});
	return encode(lines);
}

const WORD = /[\w$]/;

/** A small source map for stack traces, with one segment for each word and symbol. */
export function source_map(mapped: Mapped, filename: string, source: string): SourceMap {
	const { text, origins } = mapped;

	const mappings = to_mappings(mapped, source, (at) => {
		if (text[at] === '\n') return false;
		if (at === 0 || text[at - 1] === '\n') return true;

		const step = origins[at] - origins[at - 1];
		return step !== 0 && !(step === 1 && WORD.test(text[at]) && WORD.test(text[at - 1]));
	});
	return { version: 3, sources: [filename], sourcesContent: [source], names: [], mappings };
}
