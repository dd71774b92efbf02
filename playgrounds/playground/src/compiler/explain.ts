import explanations from 'virtual:explanations';

/** Where a code is explained: in our manual, or else on svelte.dev. */
export function explanation(code: string): { href: string; target?: string; rel?: string } {
	if (Object.hasOwn(explanations, code)) return { href: explanations[code] };

	const href = `https://svelte.dev/e/${encodeURIComponent(code)}`;
	return { href, target: '_blank', rel: 'noreferrer' };
}

/** Splits a message at its backticks. The parts at odd indexes are code. */
export function message_parts(message: string): string[] {
	return message.split(/`([^`]+)`/);
}
