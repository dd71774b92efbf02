import { Lines as BaseLines, type Position, type Span } from '#shared/lines';

export type { Span };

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

/** Positions as ESLint counts them. */
export class Lines extends BaseLines {
	constructor(text: string) {
		super(text, LINE_END);
	}

	locate({ start, end }: Span): { range: [number, number]; loc: Record<keyof Span, Position> } {
		return { range: [start, end], loc: { start: this.position(start), end: this.position(end) } };
	}
}
