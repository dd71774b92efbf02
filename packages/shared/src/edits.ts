import type { Span } from './lines.ts';
import { edit, original, replacement, type Edit, type Mapped } from './mapped.ts';

/**
 * Collects the edits of one text. An edit inside a replaced range is left out of the whole, but
 * still shows in a slice of that range, which is how edited code is moved.
 */
export class Edits {
	#edits: Edit[] = [];
	#mapped: Mapped | undefined;

	constructor(readonly original: string) {}

	replace(range: Span, text: string): void {
		this.#edits.push(replacement(range, text));
	}

	remove(range: Span): void {
		this.replace(range, '');
	}

	insert(at: number, text: string): void {
		this.replace({ start: at, end: at }, text);
	}

	slice({ start, end }: Span): string {
		this.#mapped ??= original(this.original);
		return edit(this.#mapped, this.#edits, start, end).text;
	}

	toString(): string {
		return this.slice({ start: 0, end: this.original.length });
	}
}
