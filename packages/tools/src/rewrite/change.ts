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
	/** What the new file does differently, as any file must. */
	caveats?: string[];
}

/** One note for each caveat, with the files that it is about. `show` gives a path as the user sees it. */
export function describe_caveats(changes: TextChange[], show: (path: string) => string): string[] {
	return [...new Set(changes.flatMap(({ caveats }) => caveats ?? []))].map((caveat) => {
		const files = changes.filter((change) => change.caveats?.includes(caveat));
		return `${caveat}: ${files.map(({ path }) => show(path)).join(', ')}`;
	});
}

/** The changes of two steps, of which the second has worked on the results of the first. */
export function combine(first: Change[], second: Change[]): Change[] {
	const all = new Map(first.map((change) => [change.path, change]));
	for (const change of second) {
		const earlier = all.get(change.path);
		all.set(change.path, earlier ? { ...earlier, after: change.after } : change);
	}
	return [...all.values()].filter(({ before, after }) => before !== after);
}
