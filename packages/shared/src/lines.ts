export interface Span {
	start: number;
	end: number;
}

export function contains(outer: Span, inner: Span): boolean {
	return outer.start <= inner.start && inner.end <= outer.end;
}

export interface Position {
	/** Counted from 1. */
	line: number;
	/** Counted from 0. */
	column: number;
}

/** Converts between offsets and positions. */
export class Lines {
	/** The offset at which each line starts. */
	readonly starts: number[] = [0];

	/** Svelte and source maps end a line at `\n` alone. ESLint counts more line ends. */
	constructor(text: string, line_end: RegExp = /\n/g) {
		for (const match of text.matchAll(line_end)) this.starts.push(match.index + match[0].length);
	}

	position(offset: number): Position {
		let [low, high] = [0, this.starts.length - 1];
		while (low < high) {
			const middle = (low + high + 1) >> 1;
			if (this.starts[middle] <= offset) low = middle;
			else high = middle - 1;
		}
		return { line: low + 1, column: offset - this.starts[low] };
	}

	offset({ line, column }: Position): number {
		return this.starts[line - 1] + column;
	}
}
