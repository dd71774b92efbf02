import type { Analysis, AST } from 'svelte/compiler';
import { relative_selector_might_apply_to_node } from 'upstream/phases/2-analyze/css/css-prune.js';
import type { Element } from '../../upstream/types.ts';
import type { Unit } from '../model.ts';
import type { Compiled } from './compiled.ts';

/** The selectors that an element decides by itself. */
const LOCAL = ['AttributeSelector', 'ClassSelector', 'IdSelector', 'TypeSelector'];

/** Whether an element can match a compound selector such as `li.active`, wherever it stands. */
export function may_match(compound: AST.CSS.SimpleSelector[], element: Element): boolean {
	return compound.every((selector) => {
		if (LOCAL.includes(selector.type)) {
			return relative_selector_might_apply_to_node({ selectors: [selector] }, null, element);
		}
		if (selector.type !== 'PseudoClassSelector' || !selector.args) return true;
		if (selector.name !== 'is' && selector.name !== 'where') return true;

		return selector.args.children.some(({ children }) =>
			may_match(children.at(-1)!.selectors, element)
		);
	});
}

/** Gives each template the getter `rules`. */
export function add_rules(analysis: Analysis, compiled: Compiled): void {
	let matches: Map<Analysis.Template | null, Analysis.Match[]> | undefined;

	for (const template of analysis.templates) {
		Object.defineProperty(template, 'rules', {
			get() {
				const result = compiled();
				return result && (matches ??= group_matches(analysis, result.units)).get(template)!;
			}
		});
	}
}

/** The compiler's matches, as nodes of the tree as written and by the template of the elements. */
function group_matches(
	{ ast, templates, markup }: Analysis,
	units: Unit[]
): Map<Analysis.Template | null, Analysis.Match[]> {
	const owners = [null, ...templates];
	const groups = new Map(owners.map((owner) => [owner, [] as Analysis.Match[]]));
	const nodes = new Map(
		[...markup.keys()].map((node) => [(node as Element).start, node as Element])
	);
	const sheets = units.flatMap((unit) => unit.sheets);
	const compiled = new Map(sheets.map((sheet) => [sheet.ast.start, sheet.matches]));

	for (const owner of owners) {
		const { css } = owner?.node ?? ast;
		if (!css) continue;
		const rules = new Map(rules_in(css.children).map((rule) => [rule.start, rule]));

		for (const { rule, selector, elements } of compiled.get(css.start) ?? []) {
			for (const { start } of elements) {
				const element = nodes.get(start)!;
				const group = groups.get(markup.get(element)!.scope.template)!;

				if (group.at(-1)?.start !== selector.start) {
					const { start, end } = selector;
					group.push({ start, end, rule: rules.get(rule.start)!, owner, elements: [] });
				}
				group.at(-1)!.elements.push(element);
			}
		}
	}
	return groups;
}

function rules_in(nodes: AST.CSS.Block['children']): AST.CSS.Rule[] {
	return nodes.flatMap((node) => {
		if (node.type === 'Declaration') return [];
		const inner = rules_in(node.block?.children ?? []);
		return node.type === 'Rule' ? [node, ...inner] : inner;
	});
}
