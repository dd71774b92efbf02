/** What becomes of one file. `before` is `null` if it is new, and `after` if it is deleted. */
export interface Change {
	path: string;
	before: string | null;
	after: string | Uint8Array | null;
	/**
	 * For a copy, the `mode` of the original, with its type. As in Git, the content of a link is
	 * the path that it leads to. A folder has none.
	 */
	mode?: number;
}

export interface TextChange extends Change {
	after: string;
}
