import type { AST } from 'svelte/compiler';
import { Edits } from '#shared/edits';
import { contains, each_node, type Element } from '../ast.ts';
import type { OutputFile } from '../move/plan.ts';
import { is_global_pseudo, is_pseudo_element, join, type Compound } from './selectors.ts';
import type { ElementTree } from './tree.ts';

/** A selector as it must read in one output file. */
export interface Rewritten {
	text: string;
	/** Whether the text changed, because the selector also names elements of other files. */
	crosses: boolean;
	/** The elements that need the marker class for it. */
	marked: Element[];
}

const is_action = ({ scope }: OutputFile): boolean => !!scope.template?.node.action;

/**
 * Rewrites the selectors of one sheet for the files that its elements move to. If the `li` of
 * `ul li` moves, its file gets `:global(ul:where(.marker)) li`, and the `ul` gets the marker class.
 */
export class SelectorRewriter {
	#text: Edits;
	#by_output = new Map<OutputFile, Element[]>();

	constructor(
		readonly tree: ElementTree,
		/** The file that holds the style sheet. */
		readonly owner: OutputFile,
		/** The elements that the style sheet is scoped to. */
		readonly elements: Set<Element>,
		readonly marker: string
	) {
		this.#text = new Edits(tree.plan.analysis.source.text);
		for (const element of elements) {
			const output = tree.output_of(element);
			if (!this.#by_output.get(output)?.push(element)) this.#by_output.set(output, [element]);
		}
	}

	#may_match(simples: AST.CSS.SimpleSelector[], element: Element): boolean {
		return this.tree.plan.analysis.mayMatch(simples, element);
	}

	/** The compiler says so for a template's elements, unless the file needs a preprocessor. */
	#is_styled(element: Element, { start }: AST.CSS.ComplexSelector): boolean {
		const rules = this.tree.plan.analysis.markup.get(element)!.scope.template?.rules;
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
			if (is_global) return this.#unscoped(simples);
			if (i < anchor) marked.push(...[...this.elements].filter((x) => this.#may_match(simples, x)));

			const pseudo = simples.findIndex(is_pseudo_element);
			const at = pseudo === -1 ? simples.length : pseudo;
			const scope = i === anchor ? `.${this.marker}` : `:where(.${this.marker})`;
			return this.#unscoped(simples.slice(0, at)) + scope + this.#unscoped(simples.slice(at));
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
		const outside = compounds.map(({ simples }) => this.#unscoped(simples));

		for (let i = anchor - 1; i >= 0 && !compounds[i].is_global; i -= 1) {
			const step = this.#step(matches, compounds[i + 1].combinator, compounds[i]);
			matches = step.matches;
			if (matches.length === 0) return undefined;

			if (edge === i + 1 && !step.leaves) {
				texts[i] = this.#scoped(compounds[i], output, marked);
				[edge, at_edge] = [i, matches];
				continue;
			}
			if (!step.certain) {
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
		if (
			leaves &&
			combinator !== ' ' &&
			at_edge.some((each) => this.tree.has_parent_in_file(each))
		) {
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

	/** Goes one compound to the left. It is `certain` if no element out of reach can stand there. */
	#step(from: Element[], combinator: string, { simples }: Compound) {
		const found = new Set<Element>();
		let certain = combinator === '>';
		let leaves = false;

		for (const element of from) {
			const relatives = this.tree.relatives(element, combinator);
			certain &&= !relatives.open;
			for (const [other, crossed] of relatives.elements) {
				if (!this.#may_match(simples, other)) continue;
				if (this.elements.has(other)) {
					found.add(other);
					leaves ||= crossed;
				} else {
					certain = false;
				}
			}
		}
		return { matches: [...found], certain, leaves };
	}

	/** A compound as it reads inside `:global()`. */
	#unscoped(simples: AST.CSS.SimpleSelector[]): string {
		const edits = new Edits(this.#text.original);
		for (const simple of simples) {
			each_node(simple, (node) => {
				if (node.type !== 'PseudoClassSelector' || node.name !== 'global') return;
				edits.replace(node, node.args ? this.#text.slice(node.args) : '');
			});
		}
		return simples.map((each) => edits.slice(each)).join('');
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
					if (matches.every((element) => this.tree.output_of(element) === output)) continue;

					marked.push(...matches);
					for (const { selectors } of scoped) {
						const range = { start: selectors[0].start, end: selectors.at(-1)!.end };
						edits.replace(range, `:global(${this.#unscoped(selectors)}:where(.${this.marker}))`);
					}
				}
			});
		}
		return simples.map((each) => edits.slice(each));
	}
}
