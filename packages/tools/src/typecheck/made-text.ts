import type { Mapped } from '#shared/mapped';

/** The offsets of `needle`, less those where it is only the user's own text. */
export function find_made({ text, origins }: Mapped, needle: string, from = 0): number[] {
	const found: number[] = [];
	for (let at = text.indexOf(needle, from); at !== -1; at = text.indexOf(needle, at + 1)) {
		if (origins[at + 1] < 0) found.push(at);
	}
	return found;
}
