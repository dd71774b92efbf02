// An action and its host style the same element. Of two rules with equal specificity the later
// wins, and a template's sheet comes after its host's, but an imported file's before.
import Specificity from '@bramus/specificity';
import type { AST } from 'svelte/compiler';
import { Edits } from '#shared/edits';
import { contains, each_node, type Element } from '../ast.ts';
import type { Analysis, Binding } from '../analysis.ts';
import type { Source } from '../source.ts';
import { is_keyframes } from './index.ts';
import { resolve, unscoped, type Compound } from './selectors.ts';

interface Selector {
	node: AST.CSS.ComplexSelector;
	compounds: Compound[];
	/** `background` stands for `background-color` too. */
	properties: Set<string>;
	is_nested: boolean;
}

function selectors_in(root: AST.CSS.StyleSheet | AST.CSS.Block, parents?: Compound[]): Selector[] {
	return root.children.flatMap((child): Selector[] => {
		if (child.type === 'Declaration' || is_keyframes(child as AST.CSS.Node)) return [];
		if (child.type === 'Atrule') return child.block ? selectors_in(child.block, parents) : [];

		const properties = new Set<string>();
		each_node(child.block, (node) => {
			if (node.type === 'Declaration') properties.add(node.property.split(/(?<=^\w+)-/)[0]);
			return node.type !== 'Rule';
		});
		return child.prelude.children.flatMap((node) => {
			const compounds = resolve(node, parents);
			const own = { node, compounds, properties, is_nested: !!parents };
			return [own, ...selectors_in(child.block, compounds)];
		});
	});
}

/** The specificity of a selector of `source`, with the scope class that Svelte adds. */
function specificity({ text }: Source, { compounds }: Selector): string {
	const scope = compounds.some(({ is_global }) => !is_global) ? '.scope' : '*';
	const simples = compounds.flatMap(({ simples }) => simples);
	const texts = simples.map((simple) => unscoped(new Edits(text), [simple]));
	return String(Specificity.calculate([scope, ...texts].join(' '))[0]);
}

/** The elements that have an action in a `use:` or an `{@attach}`. */
export function elements_using({ elements }: Analysis, { references }: Binding): Element[] {
	return elements.filter(({ attributes }) =>
		attributes.some((attribute) => references.some((use) => contains(attribute, use)))
	);
}

/** A selector of `host` that ties with one in the action's sheet `css`, which stands in `source`. */
export function find_tie(
	host: Analysis,
	source: Source,
	css: AST.CSS.StyleSheet,
	elements: Element[]
) {
	const own = selectors_in(css).filter(({ compounds }) => !compounds.at(-1)!.is_global);
	const sheets = [
		host.ast,
		...host.templates.map(({ node }) => node).filter((node) => !node.action)
	];

	return sheets
		.flatMap((root) => (root.css ? selectors_in(root.css) : []))
		.find((other) => {
			const { simples, is_global } = other.compounds.at(-1)!;
			const is_tied = (selector: Selector): boolean =>
				specificity(source, selector) === specificity(host.source, other) &&
				[...selector.properties].some((name) => other.properties.has(name));
			return (
				own.some(is_tied) && elements.some((each) => is_global || host.mayMatch(simples, each))
			);
		})?.node;
}

/** Makes each of an action's rules win its ties, by the least weight there is: `target.held`. */
export function break_ties(css: AST.CSS.StyleSheet, edits: Edits): void {
	for (const { compounds } of selectors_in(css).filter(({ is_nested }) => !is_nested)) {
		const first = compounds.find(({ is_global }) => !is_global)?.simples[0];
		if (!first) continue;

		if (first.type !== 'TypeSelector') edits.insert(first.start, 'target');
		else if (first.name === '*') edits.replace(first, 'target');
		else edits.insert(first.end, ':is(target)');
	}
}
