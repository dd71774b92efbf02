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
	if (!outline.has_calls || has_pseudo_selector(sheet.children)) prune(sheet, copies);

	if (outline.has_calls) {
		outline.link_calls();
		prune(sheet, copies);
	}

	// With hot reloading, an edit to a style must not change the markup.
	return copies
		.filter(({ metadata }) => metadata.scoped || unit.options.hmr)
		.map((copy) => outline.elements.get(copy)!);
}

/** Only a pseudo-class or a pseudo-element makes a selector global. */
function has_pseudo_selector(nodes: AST.CSS.Block['children']): boolean {
	return nodes.some((node) => {
		if (node.type === 'Declaration') return false;
		if (node.block && has_pseudo_selector(node.block.children)) return true;
		if (node.type === 'Atrule') return false;

		return node.prelude.children
			.flatMap((complex) => complex.children.flatMap(({ selectors }) => selectors))
			.some(({ type }) => type.startsWith('Pseudo'));
	});
}
