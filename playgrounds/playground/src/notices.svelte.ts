export interface Notice {
	text: string;
	/** The notice goes away once this is false. It is asked whenever a draft changes. */
	holds?: () => boolean;
	action?: { label: string; run: () => void };
}

/** The one notice on show. A new one takes its place. */
export const notices: { current: Notice | null } = $state({ current: null });
