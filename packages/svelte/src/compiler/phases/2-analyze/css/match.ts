import type { AST } from 'svelte/compiler';
import { prune } from 'upstream/phases/2-analyze/css/css-prune.js';
import type { Element } from '../../../../upstream/types.ts';
import type { Template, Unit } from '../../../model.ts';
import { Outline } from './outline.ts';

/** Marks the selectors of a sheet that can match, and returns the elements that need its class. */
export function match_selectors(
	unit: Unit,
	sheet: AST.CSS.StyleSheet,
	owner: Template | null
): Element[] {
	const outline = new Outline(unit, owner);
	const copies = [...outline.elements.keys()];

	// Seen by itself, a template's root may have any parent, which is what `:global(…) > p` needs.
	if (!outline.has_calls || sheet.content.styles.includes(':')) prune(sheet, copies);

	if (outline.has_calls) {
		outline.link_calls();
		prune(sheet, copies);
	}

	// With hot reloading, an edit to a style must not change the markup.
	return copies
		.filter(({ metadata }) => metadata.scoped || unit.options.hmr)
		.map((copy) => outline.elements.get(copy)!);
}
