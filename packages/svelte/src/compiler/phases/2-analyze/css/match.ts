import type { AST } from 'svelte/compiler';
import {
	apply_selector,
	BACKWARD,
	get_relative_selectors,
	prune
} from 'upstream/phases/2-analyze/css/css-prune.js';
import { is_keyframes_node } from 'upstream/phases/css.js';
import type { Element, Rule, Selector } from '../../../../upstream/types.ts';
import type { SelectorMatch, Template, Unit } from '../../../model.ts';
import { is_dynamic } from './callees.ts';
import { index_by_class } from './candidates.ts';
import { Combinators } from './combinators.ts';
import { copy_styled_markup, type StyledMarkup } from './markup.ts';
import { build_render_tree } from './render-tree.ts';

interface Result {
	matches: SelectorMatch[];
	/** The elements that need the sheet's class. */
	scoped: Element[];
}

/** Finds what each selector of a sheet can match, and marks it as used if there is anything. */
export function match_selectors(
	unit: Unit,
	sheet: AST.CSS.StyleSheet,
	owner: Template | null
): Result {
	const markup = copy_styled_markup(unit, owner);
	const { copies, templates } = markup;

	const rendered = has_calls(markup, owner) ? build_render_tree(unit, owner, templates) : null;
	if (!rendered) markup.link_snippets();

	const combinators = new Combinators(copies, rendered);
	const candidates = index_by_class(
		[...copies.keys()].filter((each) => !in_head(copies.get(each)!))
	);
	const matches: SelectorMatch[] = [];

	// Given no elements, upstream marks the selectors that need none, such as `:global(body)`.
	prune(sheet, []);

	for (const { rule, in_keyframes } of scoped_rules(sheet.children, false)) {
		for (const selector of rule.prelude.children as Selector[]) {
			const compounds = get_relative_selectors(selector);
			const subject = compounds.at(-1);

			const elements = (subject ? candidates(subject) : [])
				.filter((element) => apply_selector(compounds, rule, copies.get(element)!, BACKWARD))
				.sort((a, b) => a.start - b.start);

			// `p:not(div p)` becomes `p:not(div.hash p.hash)`, so the `div` needs the class.
			if (negates_combinator(selector, false)) {
				combinators.scope_ancestors([...copies.values()].filter(({ metadata }) => metadata.scoped));
			}

			combinators.forget();
			selector.metadata.used ||= elements.length > 0;
			if (!in_keyframes) matches.push({ rule, selector, elements });
		}
	}

	// With hot reloading, an edit to a style must not change the markup.
	const scoped = [...copies.keys()].filter(
		(element) => copies.get(element)!.metadata.scoped || unit.options.hmr
	);
	return { matches, scoped };
}

/** Whether the markup can render a template that the same sheet styles. */
function has_calls({ templates, tags }: StyledMarkup, owner: Template | null): boolean {
	if (templates.some(({ users }) => users.size > 0)) return true;
	if (!owner) return false;
	return tags.some((tag) => tag.metadata.callee === owner || (owner.escapes && is_dynamic(tag)));
}

function in_head({ metadata }: Element): boolean {
	return metadata.path.some(({ type }) => type === 'SvelteHead');
}

/** The rules that are not inside `:global {…}`, outer ones first. */
function* scoped_rules(
	nodes: AST.CSS.Block['children'],
	in_keyframes: boolean
): Generator<{ rule: AST.CSS.Rule; in_keyframes: boolean }> {
	for (const node of nodes) {
		if (node.type === 'Rule') {
			yield { rule: node, in_keyframes };
			if (!(node as Rule).metadata.is_global_block)
				yield* scoped_rules(node.block.children, in_keyframes);
		} else if (node.type === 'Atrule' && node.block) {
			yield* scoped_rules(node.block.children, in_keyframes || is_keyframes_node(node));
		}
	}
}

function negates_combinator({ children }: AST.CSS.ComplexSelector, negated: boolean): boolean {
	if (negated && children.length > 1) return true;

	return children
		.flatMap(({ selectors }) => selectors)
		.some(
			(simple) =>
				simple.type === 'PseudoClassSelector' &&
				simple.args?.children.some((inner) => negates_combinator(inner, simple.name === 'not'))
		);
}
