import type { AST } from 'svelte/compiler';
import { each_node, type Element } from '../ast.ts';
import { Edits } from '../edits.ts';
import type { Unit } from '../move/plan.ts';
import { may_match } from './match.ts';
import { is_global_pseudo, type Compound } from './selectors.ts';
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
		const texts = compounds.map(({ simples }) =>
			simples.map((each) => this.#text.slice(each)).join('')
		);
		const original = texts.join();
		texts[anchor] = this.#scoped(compounds[anchor], unit, marked);

		let crossed = false;
		for (let i = anchor - 1; i >= 0 && !compounds[i].is_global; i -= 1) {
			const { combinator } = compounds[i + 1];
			const found = new Set<Element>();
			let certain = combinator === '>';

			for (const element of matches) {
				const relatives = this.tree.relatives(element, combinator);
				certain &&= !relatives.open;
				for (const [other, leaves] of relatives.elements) {
					if (!may_match(compounds[i].simples, other)) continue;
					if (!this.elements.has(other)) certain = false;
					else found.add(other);
					crossed ||= leaves && found.has(other);
				}
			}
			if (found.size === 0) return undefined;

			matches = [...found];
			if (crossed && !certain) marked.push(...matches);
			texts[i] = crossed
				? this.#global(compounds[i].simples, !certain)
				: this.#scoped(compounds[i], unit, marked);
		}

		const glue = ({ combinator }: Compound): string =>
			combinator === ' ' ? ' ' : ` ${combinator} `;
		const text = texts.map((each, i) => (i === 0 ? each : glue(compounds[i]) + each)).join('');
		return { text, crosses: texts.join() !== original, marked };
	}

	#global(simples: AST.CSS.SimpleSelector[], with_marker: boolean): string {
		const parts = simples.map((each) =>
			this.#text.slice((is_global_pseudo(each) && each.args) || each)
		);
		return `:global(${parts.join('')}${with_marker ? `:where(.${this.marker})` : ''})`;
	}

	/** A compound that stays scoped may still look at other elements, as `:has(li)` does. */
	#scoped({ simples }: Compound, unit: Unit, marked: Element[]): string {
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
						edits.replace(range, this.#global(selectors, true));
					}
				}
			});
		}
		return simples.map((each) => edits.slice(each)).join('');
	}
}
