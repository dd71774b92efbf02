import { createHash } from 'node:crypto';
import type { AST } from 'svelte/compiler';
import type { Edits } from '#shared/edits';
import { each_node, find_attribute, static_attribute, type Element, type Node } from '../ast.ts';
import { isolated_around, type Scope } from '../analysis.ts';
import type { Source } from '../source.ts';
import { add_attributes } from '../tags.ts';

/** A class that stands in for the scope of a sheet. */
export function marker_of({ text }: Source, css: AST.CSS.StyleSheet): string {
	const hash = createHash('sha256').update(text).update(String(css.start)).digest('hex');
	return `svelte-${hash.slice(0, 7)}`;
}

/** A sheet reaches the templates inside its own, but no isolated one. */
export function reaches(sheet: Scope, element: Scope): boolean {
	return element.isWithin(sheet) && isolated_around(element) === isolated_around(sheet);
}

export function is_keyframes(node: Node): node is AST.CSS.Atrule {
	return node.type === 'Atrule' && node.name.endsWith('keyframes');
}

export function keyframes_of(css: AST.CSS.StyleSheet): Map<string, AST.CSS.Atrule> {
	const found = new Map<string, AST.CSS.Atrule>();
	each_node(css, (node) => {
		if (is_keyframes(node)) found.set(node.prelude.trim(), node);
	});
	return found;
}

/** Gives an element the class `marker`. */
export function mark(source: Source, edits: Edits, element: Element, marker: string): void {
	const attribute = find_attribute(element, 'class');
	const spreads = element.attributes.some(({ type }) => type === 'SpreadAttribute');
	const quoted =
		attribute && Array.isArray(attribute.value) && /["']/.test(source.text[attribute.end - 1]);

	if (!spreads && quoted && static_attribute(element, 'class') !== undefined) {
		edits.insert(attribute.end - 1, ` ${marker}`);
	} else {
		const added = spreads || attribute ? `class:${marker}={true}` : `class="${marker}"`;
		add_attributes(source, edits, element, [added]);
	}
}
