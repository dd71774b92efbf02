import type { AST } from 'svelte/compiler';
import { Edits } from '#shared/edits';
import { contains, each_node, is_element, type Element } from '../../ast.ts';
import type { OutputFile, Plan } from '../plan.ts';
import {
	is_global_pseudo,
	is_pseudo_element,
	join,
	unscoped,
	type Compound
} from '../../styles/selectors.ts';

/** A selector as it must read in one output file. */
export interface Rewritten {
	text: string;
	/** Whether the text changed, because the selector also names elements of other files. */
	crosses: boolean;
	/** The elements that need the marker class for the new text to match. */
	marked: Element[];
}

/** The parents, ancestors or earlier siblings of an element. */
interface Relatives {
	all: Element[];
	/** The relatives that Svelte still finds once the templates have moved. */
	in_file: Set<Element>;
	/** Whether elements of unknown files may be relatives too. */
	open: boolean;
}

const is_action = ({ scope }: OutputFile): boolean => !!scope.template?.node.action;

/**
 * Rewrites the selectors of one sheet for the files that its elements move to. If the `li` of
 * `ul li` moves, its file gets `:global(ul:where(.marker)) li`, and the `ul` gets the marker class.
 */
export class SelectorRewriter {
	#text: Edits;
	#by_output = new Map<OutputFile, Element[]>();
	#known = new Map<string, Relatives>();

	constructor(
		readonly plan: Plan,
		/** The file that holds the style sheet. */
		readonly owner: OutputFile,
		/** The elements that the style sheet is scoped to. */
		readonly elements: Set<Element>,
		readonly marker: string
	) {
		this.#text = new Edits(plan.analysis.source.text);
		for (const element of elements) {
			const output = plan.output_at(element);
			if (!this.#by_output.get(output)?.push(element)) this.#by_output.set(output, [element]);
		}
	}

	#may_match(simples: AST.CSS.SimpleSelector[], element: Element): boolean {
		return this.plan.analysis.mayMatch(simples, element);
	}

	/** Whether a selector may style an element. The compiler lists that only for those of templates. */
	#is_styled(element: Element, { start }: AST.CSS.ComplexSelector): boolean {
		const rules = this.plan.analysis.markup.get(element)!.scope.template?.rules;
		return (
			rules?.some((match) => match.start === start && match.elements.includes(element)) ?? true
		);
	}

	get outputs(): OutputFile[] {
		return [...this.#by_output.keys()];
	}

	/** Returns nothing if the selector matches no element of `output`. */
	rewrite(
		selector: AST.CSS.ComplexSelector,
		compounds: Compound[],
		output: OutputFile
	): Rewritten | undefined {
		if (is_action(output)) return undefined;

		const own = this.#for_elements(selector, compounds, output);
		const extra = output === this.owner && this.#for_targets(selector, compounds);
		if (!own || !extra) return own ?? (extra || undefined);

		const marked = [...own.marked, ...extra.marked];
		return { text: `${own.text}, ${extra.text}`, crosses: true, marked };
	}

	/** Those of `elements` that the last scoped compound of a selector matches. */
	#subjects(selector: AST.CSS.ComplexSelector, compounds: Compound[], elements: Element[]) {
		const simples = compounds.findLast(({ is_global }) => !is_global)?.simples;
		if (!simples) return [];

		// In `ul { :global(li) {…} }` the last scoped compound is that of the outer rule.
		const is_own = contains(selector, simples.at(-1)!);
		return elements.filter(
			(element) =>
				this.#may_match(simples, element) && (!is_own || this.#is_styled(element, selector))
		);
	}

	/**
	 * A rule for the `<target>` of an action that moves stays where it is, as `:global(.held.marker)`.
	 * It competes with the rules for the action's element, so their order must not change.
	 */
	#for_targets(selector: AST.CSS.ComplexSelector, compounds: Compound[]): Rewritten | undefined {
		const targets = this.outputs.filter(is_action).flatMap((each) => this.#by_output.get(each)!);
		const marked = this.#subjects(selector, compounds, targets);
		if (marked.length === 0) return undefined;

		const anchor = compounds.findLastIndex(({ is_global }) => !is_global);
		const texts = compounds.map(({ simples, is_global }, i) => {
			if (is_global) return unscoped(this.#text, simples);
			if (i < anchor) marked.push(...[...this.elements].filter((x) => this.#may_match(simples, x)));

			const pseudo = simples.findIndex(is_pseudo_element);
			const at = pseudo === -1 ? simples.length : pseudo;
			const scope = i === anchor ? `.${this.marker}` : `:where(.${this.marker})`;
			return (
				unscoped(this.#text, simples.slice(0, at)) + scope + unscoped(this.#text, simples.slice(at))
			);
		});
		return { text: `:global(${join(compounds, texts)})`, crosses: true, marked };
	}

	#for_elements(
		selector: AST.CSS.ComplexSelector,
		compounds: Compound[],
		output: OutputFile
	): Rewritten | undefined {
		const anchor = compounds.findLastIndex(({ is_global }) => !is_global);
		let matches = this.#subjects(selector, compounds, this.#by_output.get(output) ?? []);
		if (matches.length === 0) return undefined;

		const marked: Element[] = [];
		const texts = compounds.map(({ simples }) => simples.map((each) => this.#text.slice(each)));
		const original = texts.join();
		texts[anchor] = this.#scoped(compounds[anchor], output, marked);

		// The leftmost compound that stays scoped, and its elements.
		let edge = anchor;
		let at_edge = matches;
		// An element that the selector did not match must not start to, so these count for `certain`.
		let candidates = this.#by_output
			.get(output)!
			.filter((each) => this.#may_match(compounds[anchor].simples, each));
		const outside = compounds.map(({ simples }) => unscoped(this.#text, simples));

		for (let i = anchor - 1; i >= 0 && !compounds[i].is_global; i -= 1) {
			const step = this.#step(matches, compounds[i + 1].combinator, compounds[i]);
			const wider = this.#step(candidates, compounds[i + 1].combinator, compounds[i]);
			[matches, candidates] = [step.matches, wider.matches];
			if (matches.length === 0) return undefined;

			if (edge === i + 1 && !step.leaves) {
				texts[i] = this.#scoped(compounds[i], output, marked);
				[edge, at_edge] = [i, matches];
				continue;
			}
			if (!wider.certain) {
				marked.push(...matches);
				outside[i] += `:where(.${this.marker})`;
			}
			texts[i] = [`:global(${outside[i]})`];
		}

		const crosses = texts.join() !== original;
		const leaves = edge > 0 && !compounds[edge - 1].is_global;
		const parts = texts.map((each) => each.join(''));

		// Svelte prunes `:global(li) > b` if it sees another parent for `b`, but trusts `:is()`.
		const { combinator, simples } = compounds[edge];
		if (leaves && combinator !== ' ' && at_edge.some((each) => this.#has_parent_in_file(each))) {
			const context = join(compounds, [...outside.slice(0, edge), '*']);
			const pseudo = simples.findIndex(is_pseudo_element);
			const own = texts[edge].toSpliced(
				pseudo === -1 ? simples.length : pseudo,
				0,
				`:is(:global(${context}))`
			);
			return {
				text: join(compounds.slice(edge), [own.join(''), ...parts.slice(edge + 1)]),
				crosses,
				marked
			};
		}
		return { text: join(compounds, parts), crosses, marked };
	}

	/**
	 * Goes one compound to the left. The step is `certain` if only this sheet's elements can stand
	 * there, and it `leaves` the file if Svelte will not see that one of them can.
	 */
	#step(from: Element[], combinator: string, { simples }: Compound) {
		const found = new Set<Element>();
		let certain = combinator === '>';
		let leaves = false;

		for (const element of from) {
			const { all, in_file, open } = this.#relatives(element, combinator);
			certain &&= !open;
			for (const other of all.filter((each) => this.#may_match(simples, each))) {
				if (this.elements.has(other)) {
					found.add(other);
					leaves ||= !in_file.has(other);
				} else {
					certain = false;
				}
			}
		}
		return { matches: [...found], certain, leaves };
	}

	#relatives(element: Element, combinator: string): Relatives {
		const key = element.start + combinator;
		if (!this.#known.has(key)) {
			const { plan } = this;
			const { relatives, elements } = plan.analysis;
			const { elements: all = elements, open = true } = relatives(element, combinator) ?? {};
			const direct = relatives(element, combinator, [...plan.moves.keys()])?.elements;
			const in_file = direct?.filter((each) => plan.output_at(each) === plan.output_at(element));
			this.#known.set(key, { all, in_file: new Set(in_file), open });
		}
		return this.#known.get(key)!;
	}

	/** Whether Svelte will take an element of the same file for this one's parent. */
	#has_parent_in_file(element: Element): boolean {
		const { markup } = this.plan.analysis;
		const root = this.plan.output_at(element).scope.template?.node;

		let { parent } = markup.get(element)!;
		for (; parent && parent !== root; parent = markup.get(parent)!.parent) {
			if (is_element(parent) || parent.type === 'SnippetBlock' || parent.type === 'InlineTemplate')
				return true;
		}
		return false;
	}

	/** A compound that stays scoped may still look at other elements, as `:has(li)` does. */
	#scoped({ simples }: Compound, output: OutputFile, marked: Element[]): string[] {
		const edits = new Edits(this.#text.original);

		for (const simple of simples) {
			each_node(simple, (node) => {
				if (node.type !== 'PseudoClassSelector' || !node.args) return;
				if (!['has', 'is', 'where', 'not'].includes(node.name)) return false;

				for (const { children } of node.args.children) {
					const others = node.name === 'has' ? children : children.slice(0, -1);
					const scoped = others.filter(({ selectors }) => !selectors.some(is_global_pseudo));
					const matches = [...this.elements].filter((element) =>
						scoped.some(({ selectors }) => this.#may_match(selectors, element))
					);
					if (matches.every((element) => this.plan.output_at(element) === output)) continue;

					marked.push(...matches);
					for (const { selectors } of scoped) {
						const range = { start: selectors[0].start, end: selectors.at(-1)!.end };
						edits.replace(
							range,
							`:global(${unscoped(this.#text, selectors)}:where(.${this.marker}))`
						);
					}
				}
			});
		}
		return simples.map((each) => edits.slice(each));
	}
}
