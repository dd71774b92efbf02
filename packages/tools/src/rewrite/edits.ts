import type { Span } from './ast.ts';

interface Edit extends Span {
	text: string;
}

/**
 * Edits by offset. Unlike in magic-string they may nest: an edit inside a replaced range is left
 * out of the whole, but still shows in a slice of that range, which is how code is moved.
 */
export class Edits {
	#edits: Edit[] = [];

	constructor(readonly original: string) {}

	replace({ start, end }: Span, text: string): void {
		this.#edits.push({ start, end, text });
	}

	remove(range: Span): void {
		this.replace(range, '');
	}

	insert(at: number, text: string): void {
		this.replace({ start: at, end: at }, text);
	}

	slice({ start, end }: Span): string {
		const width = (edit: Edit): number => edit.end - edit.start || Number.MAX_SAFE_INTEGER;
		const edits = this.#edits
			.filter((edit) => edit.start >= start && edit.end <= end)
			.sort((a, b) => a.start - b.start || width(b) - width(a));

		let result = '';
		let at = start;
		for (const edit of edits) {
			if (edit.start >= at) result += this.original.slice(at, edit.start) + edit.text;
			at = Math.max(at, edit.end);
		}
		return result + this.original.slice(at, end);
	}

	toString(): string {
		return this.slice({ start: 0, end: this.original.length });
	}
}
