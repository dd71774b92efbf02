// Upstream judges one compound selector, such as `li.done:has(a)`, against one element. For what
// stands beyond a combinator it asks us, since it neither follows calls nor remembers its answers.
import type { AST } from 'svelte/compiler';
import {
	apply_selector,
	BACKWARD,
	every_is_global
} from 'upstream/phases/2-analyze/css/css-prune.js';
import type { Element } from '../../../../upstream/types.ts';
import type { RenderNode } from './blocks.ts';
import { parent_graph, sibling_graph, type Graph } from './graph.ts';
import { create_search } from './search.ts';

/** What is left of a selector beyond a combinator: `selectors` from index `from` up to `to`. */
interface Rest {
	combinator: string;
	selectors: AST.CSS.RelativeSelector[];
	from: number;
	to: number;
	rule: AST.CSS.Rule;
	direction: number;
}

type Test = (element: Element) => boolean;

type ApplyCombinator = (
	current: AST.CSS.RelativeSelector,
	selectors: AST.CSS.RelativeSelector[],
	from: number,
	to: number,
	rule: AST.CSS.Rule,
	element: Element,
	direction: number
) => boolean;

/** Whether some element that a combinator relates to `element` matches the rest of the selector. */
export function follow_combinator(
	upstream: ApplyCombinator,
	...[current, selectors, from, to, rule, element, direction]: Parameters<ApplyCombinator>
): boolean {
	const { combinators } = element.metadata;
	if (!combinators) return upstream(current, selectors, from, to, rule, element, direction);

	const right = direction === BACKWARD ? current : from < to ? selectors[from] : undefined;
	if (!right?.combinator) return true;

	return combinators.follow(
		{ combinator: right.combinator.name, selectors, from, to, rule, direction },
		element,
		(start) => upstream(current, selectors, from, to, rule, start, direction)
	);
}

const COMBINATORS = [' ', '>', '+', '~'];

/** Follows the combinators of one sheet. Its methods take the copies of elements. */
export class Combinators {
	readonly #copies: Map<Element, Element>;
	readonly #originals = new Map<Element, Element>();
	readonly #rendered: Set<RenderNode> | null;
	readonly #graphs = new Map<string, Graph>();
	readonly #tests = new Map<string, Test>();

	/** `rendered` is `null` for markup that calls no template, where upstream finds the relatives. */
	constructor(copies: Map<Element, Element>, rendered: Set<RenderNode> | null) {
		this.#copies = copies;
		this.#rendered = rendered;

		for (const [original, copy] of copies) {
			this.#originals.set(copy, original);
			copy.metadata.combinators = this;
		}
	}

	follow(rest: Rest, element: Element, ask_upstream: Test): boolean {
		const key = key_of(rest);
		let test = this.#tests.get(key);

		if (!test) {
			const is_ours = this.#rendered && COMBINATORS.includes(rest.combinator);
			test = memoize(is_ours ? this.#create_test(rest) : ask_upstream);
			this.#tests.set(key, test);
		}
		return test(element);
	}

	/** Frees the answers for one selector, which the next has no use for. */
	forget(): void {
		this.#tests.clear();
	}

	/** Gives the scope class to all that can be an ancestor of `elements`, across calls too. */
	scope_ancestors(elements: Element[]): void {
		if (!this.#rendered) return;

		const search = this.#search(' ', BACKWARD, false, ({ metadata }) => (metadata.scoped = true));
		elements.forEach(search);
	}

	#create_test({ combinator, selectors, from, to, rule, direction }: Rest): Test {
		// In `:global(.dark) p`, an element that the sheet does not style can be the `.dark`.
		const is_global = direction === BACKWARD && every_is_global(selectors, from, to, rule);

		const has_match = this.#search(combinator, direction, is_global, (relative) =>
			apply_selector(selectors, rule, relative, direction, from, to)
		);
		if (!is_global) return has_match;

		// The search goes first in any case, since it marks the elements that match.
		if (combinator === ' ') return (element) => has_match(element) || true;
		if (combinator !== '>') return (element) => has_match(element) || is_outermost(element);

		const has_parent = this.#search('>', BACKWARD, false, () => true);
		return (element) => has_match(element) || !has_parent(element);
	}

	#search(combinator: string, direction: number, unknown_passes: boolean, test: Test): Test {
		const graph = this.#graph(combinator === ' ' ? '>' : combinator);

		const search = create_search({
			direction: direction === BACKWARD ? 'backward' : 'forward',
			transitive: combinator === ' ',
			test: ({ element, unknown }) =>
				element ? test(this.#copies.get(element)!) : unknown && unknown_passes
		});
		return (copy) => search(graph.get(this.#originals.get(copy)!)!);
	}

	#graph(combinator: string): Graph {
		let graph = this.#graphs.get(combinator);

		if (!graph) {
			const rendered = this.#rendered!;
			graph =
				combinator === '>' ? parent_graph(rendered) : sibling_graph(rendered, combinator === '+');
			this.#graphs.set(combinator, graph);
		}
		return graph;
	}
}

/** Upstream makes new lists and copies of selectors as it goes, so only positions identify them. */
function key_of({ combinator, selectors, from, to, rule, direction }: Rest): string {
	let key = `${rule.start} ${direction}${combinator}`;
	for (let i = from; i < to; i += 1)
		key += `,${selectors[i].start}${selectors[i].combinator?.name}`;
	return key;
}

function memoize(test: Test): Test {
	const results = new Map<Element, boolean>();

	return (element) => {
		if (!results.has(element)) results.set(element, test(element));
		return results.get(element)!;
	};
}

/** Whether no element is written around this one. Upstream lets anything come before such a one. */
function is_outermost({ metadata }: Element): boolean {
	return !metadata.path.some(({ type }) => type === 'RegularElement' || type === 'SvelteElement');
}
