import type { AST } from 'svelte/compiler';
import { get_attribute_chunks } from 'upstream/utils/ast.js';
import type { Element } from '../../../../upstream/types.ts';

/**
 * Returns a function that lists the elements worth trying for a compound selector. Without it, a
 * host with a rule for each of its templates would try each rule on each template.
 */
export function index_by_class(
	elements: Element[]
): (compound: AST.CSS.RelativeSelector) => Element[] {
	const by_class = new Map<string, Element[]>();
	const undecided: Element[] = [];

	for (const element of elements) {
		const names = class_names(element);
		if (!names) undecided.push(element);

		for (const name of names ?? []) {
			if (!by_class.has(name)) by_class.set(name, []);
			by_class.get(name)!.push(element);
		}
	}

	return ({ selectors }) => {
		// Not a class after `:has(…)` or the like, which marks elements even where that class fails.
		const first = selectors.find(({ type }) => type !== 'TypeSelector');
		if (first?.type !== 'ClassSelector' || first.name.includes('\\')) return elements;
		return [...(by_class.get(first.name) ?? []), ...undecided];
	};
}

/** All the classes that an element can have, or `null` if an expression decides. */
function class_names({ attributes }: Element): Set<string> | null {
	const names = new Set<string>();

	for (const attribute of attributes) {
		if (attribute.type === 'SpreadAttribute') return null;
		if (attribute.type === 'ClassDirective') names.add(attribute.name);
		if (attribute.type !== 'Attribute' || attribute.name.toLowerCase() !== 'class') continue;

		for (const chunk of get_attribute_chunks(attribute.value)) {
			if (chunk.type !== 'Text') return null;
			for (const name of chunk.data.split(/\s/)) names.add(name);
		}
	}
	return names;
}
