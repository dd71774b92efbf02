import type { AST } from 'svelte/compiler';
import { Edits } from '#shared/edits';
import { each_node } from '../ast.ts';

/** A compound selector such as `li.active`, and the combinator before it. */
export interface Compound {
	combinator: string;
	simples: AST.CSS.SimpleSelector[];
	is_global: boolean;
}

const is_nesting = ({ type }: AST.CSS.SimpleSelector): boolean => type === 'NestingSelector';

export function is_global_pseudo(
	node: AST.CSS.SimpleSelector
): node is AST.CSS.PseudoClassSelector {
	return node.type === 'PseudoClassSelector' && node.name === 'global';
}

export function is_pseudo_element(node: AST.CSS.SimpleSelector): boolean {
	const old_syntax = ['before', 'after', 'first-line', 'first-letter'];
	if (node.type === 'PseudoClassSelector') return old_syntax.includes(node.name);
	return node.type === 'PseudoElementSelector';
}

/** Puts the combinators of `compounds` between `texts`. */
export function join(compounds: Compound[], texts: string[]): string {
	const glue = ({ combinator }: Compound): string => (combinator === ' ' ? ' ' : ` ${combinator} `);
	return texts.map((text, i) => (i === 0 ? text : glue(compounds[i]) + text)).join('');
}

/** A compound selector of `text`, as it reads inside `:global()`. */
export function unscoped(text: Edits, simples: AST.CSS.SimpleSelector[]): string {
	const edits = new Edits(text.original);
	for (const simple of simples) {
		each_node(simple, (node) => {
			if (node.type !== 'PseudoClassSelector' || node.name !== 'global') return;
			edits.replace(node, node.args ? text.slice(node.args) : '');
		});
	}
	return simples.map((each) => edits.slice(each)).join('');
}

export function is_unscoped(simples: AST.CSS.SimpleSelector[]): boolean {
	const pseudo = simples.every(({ type }) => type.startsWith('Pseudo'));
	const names = simples.flatMap((each) =>
		each.type.startsWith('Pseudo') && 'name' in each ? each.name : []
	);
	if (names.includes('root')) return !names.includes('has');
	return (
		pseudo &&
		(names[0] === 'global' || names[0] === 'host' || names[0].startsWith('view-transition'))
	);
}

/** A selector in full, with the selector of the rule around it, if any, in place of `&`. */
export function resolve(selector: AST.CSS.ComplexSelector, parent: Compound[] = []): Compound[] {
	let nests = false;
	each_node(selector, (node) => {
		nests ||= node.type === 'NestingSelector';
	});

	const compounds: Omit<Compound, 'is_global'>[] = nests ? [] : [...parent];
	for (const { combinator, selectors } of selector.children) {
		const name = combinator?.name ?? ' ';
		if (!selectors.some(is_nesting) || parent.length === 0) {
			compounds.push({ combinator: name, simples: selectors });
			continue;
		}

		const copy = parent.map((each, i) => ({
			...each,
			combinator: i === 0 ? name : each.combinator
		}));
		const last = copy.at(-1)!;
		last.simples = [...last.simples, ...selectors.filter((each) => !is_nesting(each))];
		compounds.push(...copy);
	}

	// A bare `:global` covers all that follows it.
	let in_global = false;
	return compounds.map((compound) => {
		const [first] = compound.simples;
		in_global ||= is_global_pseudo(first) && first.args === null;
		return { ...compound, is_global: in_global || is_unscoped(compound.simples) };
	});
}
