import type { AST } from 'svelte/compiler';
import { each_node, type Element } from '../ast.ts';
import { Edits } from '../edits.ts';
import type { Unit } from '../move/plan.ts';
import { may_match } from './match.ts';
import { is_global_pseudo, is_pseudo_element, join, type Compound } from './selectors.ts';
import type { Tree } from './tree.ts';

/** How a selector applies to the elements of one file. */
export interface Reach {
	/** Its text for that file. */
	text: string;
	/** Whether that text differs, because the selector also names elements of other files. */
	crosses: boolean;
	/** The elements that need the marker class for it. */
	marked: Element[];
}

/**
 * Svelte scopes each compound of a selector to its own file. A compound that must match in
 * another file becomes global, and a marker class keeps it to the elements that it could reach.
 */
export class Reacher {
	#text: Edits;
	#by_unit = new Map<Unit, Element[]>();

	constructor(
		readonly tree: Tree,
		/** The elements that the style sheet is scoped to. */
		readonly elements: Set<Element>,
		readonly marker: string
	) {
		this.#text = new Edits(tree.plan.analysis.source.text);
		for (const element of elements) {
			const unit = tree.unit_of(element);
			if (!this.#by_unit.get(unit)?.push(element)) this.#by_unit.set(unit, [element]);
		}
	}

	get units(): Unit[] {
		return [...this.#by_unit.keys()];
	}

	reach(compounds: Compound[], unit: Unit): Reach | undefined {
		const anchor = compounds.findLastIndex(({ is_global }) => !is_global);
		if (anchor === -1) return undefined;

		const own = this.#by_unit.get(unit) ?? [];
		let matches = own.filter((element) => may_match(compounds[anchor].simples, element));
		if (matches.length === 0) return undefined;

		const marked: Element[] = [];
		const texts = compounds.map(({ simples }) => simples.map((each) => this.#text.slice(each)));
		const original = texts.join();
		texts[anchor] = this.#scoped(compounds[anchor], unit, marked);

		// The leftmost compound that stays scoped, and its elements.
		let edge = anchor;
		let at_edge = matches;
		const outside = compounds.map(({ simples }) => this.#unscoped(simples));

		for (let i = anchor - 1; i >= 0 && !compounds[i].is_global; i -= 1) {
			const step = this.#step(matches, compounds[i + 1].combinator, compounds[i]);
			matches = step.matches;
			if (matches.length === 0) return undefined;

			if (edge === i + 1 && !step.leaves) {
				texts[i] = this.#scoped(compounds[i], unit, marked);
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
				if (!may_match(simples, other)) continue;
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
	#scoped({ simples }: Compound, unit: Unit, marked: Element[]): string[] {
		const edits = new Edits(this.#text.original);

		for (const simple of simples) {
			each_node(simple, (node) => {
				if (node.type !== 'PseudoClassSelector' || !node.args) return;
				if (!['has', 'is', 'where', 'not'].includes(node.name)) return false;

				for (const { children } of node.args.children) {
					const others = node.name === 'has' ? children : children.slice(0, -1);
					const scoped = others.filter(({ selectors }) => !selectors.some(is_global_pseudo));
					const matches = [...this.elements].filter((element) =>
						scoped.some(({ selectors }) => may_match(selectors, element))
					);
					if (matches.every((element) => this.tree.unit_of(element) === unit)) continue;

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
