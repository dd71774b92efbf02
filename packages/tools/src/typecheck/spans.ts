// Translates between mapped text and the span maps of TypeScript 7.
import { INHERITED, NOWHERE, origin_of, type Mapped } from '#shared/mapped';
import type { Converted, SpanMap } from './official.ts';

/** The same text on both sides. */
const VERBATIM = 0;
/** Made-up text that stands for a range as a whole. */
const ATOM = 1;

/** The features of the editor that a span takes part in. Edits to format our code would not fit. */
const DEFINITION = 8;
const ALL_BUT_FORMATTING = 0xfffff - 2048;

const IGNORE = 0;

/** Adds to `code` what the span map of svelte2tsx says beyond its source map. */
export function apply_span_map(code: Mapped, result: Converted, input: Mapped): void {
	const { origins } = code;
	for (const [at, length, start, source_length, kind] of result.spanMappings ?? []) {
		// The source map has those that stand for one character.
		if (kind === VERBATIM || source_length < 2 || input.origins[start] < 0) continue;
		origins[at + length - 1] = origin_of(input, start + source_length - 1) + 1;
		origins[at] = input.origins[start];
	}

	for (const [, , start, end] of result.diagnosticDirectives?.directives ?? []) {
		if (origins[end] === INHERITED) origins[end] = origin_of(code, end);
		origins.fill(NOWHERE, start, end);
	}
}

/** TypeScript 7 reports what it finds in text that stands for nothing, unless told to ignore it. */
export function to_span_map({ text, origins }: Mapped, source: string): Required<SpanMap> {
	const spans: Required<SpanMap>['spanMappings'] = [];
	const directives: Required<SpanMap>['diagnosticDirectives']['directives'] = [];

	let origin = NOWHERE;
	for (let at = 0; at < text.length; at++) {
		if (origins[at] !== INHERITED) origin = Math.min(origins[at], source.length);

		if (origin === NOWHERE) {
			const last = directives.at(-1);
			if (last?.[3] === at) last[3]++;
			else directives.push([0, 0, at, at + 1, IGNORE]);
			continue;
		}

		const is_copy = origins[at] >= 0 && text[at] === source[origin];
		const [kind, length] = is_copy ? [VERBATIM, 1] : [ATOM, 0];
		const last = spans.at(-1);
		if (last?.[4] === kind && last[0] + last[1] === at && last[2] + last[3] === origin) {
			last[1] += 1;
			last[3] += length;
		} else {
			spans.push([at, 1, origin, length, kind, is_copy ? ALL_BUT_FORMATTING : DEFINITION]);
		}
		origin += length;
	}

	return {
		spanMappings: spans,
		diagnosticDirectives: { unusedExpectDirectiveDiagnostics: [], directives }
	};
}
