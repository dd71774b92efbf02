import type MagicString from 'magic-string';
import type { AST } from 'svelte/compiler';
import type { Sheet } from '../../../model.ts';

/** The statements that count only at the start of a sheet, in the order that CSS asks for. */
const ORDER = ['charset', 'layer', 'import', 'namespace'] as const;

type Preamble = Record<(typeof ORDER)[number], AST.CSS.Atrule[]>;

/** The statements before a sheet's first rule. A browser ignores an `@import` that comes later. */
export function preamble_of({ ast }: Sheet): Preamble {
	const preamble: Preamble = { charset: [], layer: [], import: [], namespace: [] };

	for (const node of ast.children) {
		if (node.type !== 'Atrule' || node.block) break;

		const name = ORDER.find((each) => each === node.name.toLowerCase());
		if (name === 'layer' && preamble.import.length + preamble.namespace.length > 0) break;
		if (name) preamble[name].push(node);
	}
	return preamble;
}

/** Moves the preambles of all sheets to the start of the CSS that joins them. */
export function hoist_preambles(sheets: Sheet[], code: MagicString): void {
	const preambles = sheets.map(preamble_of);
	const [charsets, ...others] = ORDER.map((name) => preambles.flatMap((each) => each[name]));

	// `@layer a, b;` works anywhere, but has to stay ahead of an `@import` that names a layer.
	const is_needed = preambles
		.slice(1)
		.some((each) => each.charset.length + each.import.length + each.namespace.length > 0);
	if (!is_needed) return;

	// A file has one encoding.
	for (const { start, end } of charsets.slice(1)) code.remove(start, end);

	// Each move to index 0 lands behind the earlier ones, and so ahead of every sheet.
	for (const { start, end } of [...charsets.slice(0, 1), ...others.flat()]) {
		code.move(start, end, 0);
	}
}
