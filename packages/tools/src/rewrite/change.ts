/** What becomes of one file. `before` is `null` if it is new, and `after` if it is deleted. */
export interface Change {
	path: string;
	before: string | null;
	after: string | Uint8Array | null;
}

export interface TextChange extends Change {
	after: string;
}
