export interface Notice {
	text: string;
	action?: { label: string; run: () => void };
}

/** The one notice on show. A new one takes its place. */
export const notices: { current: Notice | null } = $state({ current: null });
