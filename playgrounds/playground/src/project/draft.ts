// A released format never changes. A new one gets the next number, and this one stays readable.
import { is_record, read_files, read_title, type SourceFile } from './files.ts';

/** A draft's key in `localStorage` is this, followed by its id. */
export const DRAFT_PREFIX = 'svelte-template-playground/draft/';

export interface Draft {
	title: string;
	/** Milliseconds since 1970. */
	updated: number;
	/** The guided example that it began as. */
	example: string | null;
	/** False while it holds code from a link that the user has not chosen to run. */
	trusted: boolean;
	files: SourceFile[];
}

export function encode_draft({ title, updated, example, trusted, files }: Draft): string {
	return JSON.stringify({ version: 1, title, updated, example, trusted, files });
}

/** Returns `null` for a damaged draft, or one in a later format. */
export function decode_draft(text: string): Draft | null {
	let data: unknown;
	try {
		data = JSON.parse(text);
	} catch {
		return null;
	}

	if (!is_record(data) || data.version !== 1) return null;

	const files = read_files(data.files);
	if (!files) return null;

	// Only the files are worth refusing a draft for.
	return {
		title: read_title(data.title),
		updated: typeof data.updated === 'number' ? data.updated : 0,
		example: typeof data.example === 'string' ? data.example : null,
		trusted: data.trusted === true,
		files
	};
}
