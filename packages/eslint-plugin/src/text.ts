export interface Span {
	start: number;
	end: number;
}

export interface Position {
	line: number;
	column: number;
}

/** The line ends that ESLint counts. */
const LINE_END = /\r\n|[\r\n\u2028\u2029]/g;

/** Overwrites all but the line ends, so that no offset, line or column moves. */
export function blank(text: string, filler = ' '): string {
	return text.replace(/[^\r\n\u2028\u2029]/g, filler);
}

export function count_line_ends(text: string): number {
	return text.match(LINE_END)?.length ?? 0;
}

export function contains(span: Span, offset: number): boolean {
	return span.start <= offset && offset < span.end;
}

/** The index of the last of the sorted `values` that is at most `value`, or -1. */
export function floor_index(values: number[], value: number): number {
	let [low, high] = [0, values.length];
	while (low < high) {
		const middle = (low + high) >> 1;
		if (values[middle] <= value) low = middle + 1;
		else high = middle;
	}
	return low - 1;
}

/** Converts between offsets and positions, with lines from 1 and columns from 0. */
export class Lines {
	#starts = [0];

	constructor(text: string) {
		for (const match of text.matchAll(LINE_END)) this.#starts.push(match.index + match[0].length);
	}

	position(offset: number): Position {
		const index = Math.max(0, floor_index(this.#starts, offset));
		return { line: index + 1, column: offset - this.#starts[index] };
	}

	offset({ line, column }: Position): number {
		return this.#starts[line - 1] + column;
	}

	locate({ start, end }: Span): { range: [number, number]; loc: Record<keyof Span, Position> } {
		return { range: [start, end], loc: { start: this.position(start), end: this.position(end) } };
	}
}
