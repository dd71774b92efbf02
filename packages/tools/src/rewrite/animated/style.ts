import type { AST } from 'svelte/compiler';
import { Edits } from '#shared/edits';
import { contains, each_node, static_attribute, type Element, type Node } from '../ast.ts';
import type { Analysis, Template } from '../analysis.ts';
import { dedent, hang, indent, indent_at, is_blank, starts_line } from '../layout.ts';
import { removal } from '../move/declarations.ts';
import { is_keyframes, keyframes_of, mark, marker_of, reaches } from '../styles/index.ts';
import { is_global_pseudo, is_pseudo_element, is_unscoped } from '../styles/selectors.ts';
import { refuse_in_place } from './limits.ts';

/**
 * Adds a template's rules to the end of the sheet around its definition. A rule that could match
 * other elements there gets a marker class. Returns a function that marks a copy of the body.
 */
export function move_style(analysis: Analysis, template: Template, edits: Edits) {
	const { source, elements, markup } = analysis;
	const { css } = template.node;
	const own = elements.filter((element) => contains(template.node, element));
	check_other_sheets(analysis, template, own);
	if (!css) return (): void => {};

	let owner = template.parent;
	while (owner && !owner.node.css && !owner.node.isolated) owner = owner.parent;
	const outer = (owner?.node ?? source.ast).css;
	check_merge(analysis, template, css, outer);

	const others = elements.filter(
		(each) =>
			!own.includes(each) && reaches(owner?.scope ?? analysis.instance, markup.get(each)!.scope)
	);
	const marker = marker_of(source, css);
	const marked = new Set<Element>();
	const sheet = new Edits(source.text);

	for (const { selectors } of scoped_compounds(css)) {
		const matches = (element: Element): boolean => analysis.mayMatch(selectors, element);
		if (!others.some(matches)) continue;

		const at = selectors.find(is_pseudo_element)?.start ?? selectors.at(-1)!.end;
		sheet.insert(at, `:where(.${marker})`);
		for (const element of own.filter(matches)) marked.add(element);
	}

	const rules = dedent(sheet.slice(css.content));
	if (outer) {
		let at = outer.content.end;
		while (at > outer.content.start && is_blank(source.text[at - 1])) at -= 1;
		const depth = indent_at(source.text, outer.start);
		const end = starts_line(source.text, outer.content.end) ? '' : `\n${depth}`;
		edits.insert(at, `\n${hang(`\n${rules}`, depth + source.indent)}${end}`);
	} else {
		const open = source.text.slice(css.start, css.content.start);
		const style = `${open}\n${indent(rules, source.indent)}\n</style>`;
		const at = owner?.body.end ?? source.text.length;
		edits.insert(at, `\n${owner ? indent(style, source.indent) : style}\n`);
	}

	return (body: Edits): void => {
		body.remove(removal(source, css, []));
		for (const element of marked) mark(source, body, element, marker);
	};
}

/** The compound selectors that Svelte scopes, less those that take their element from `&`. */
function scoped_compounds(css: AST.CSS.StyleSheet): AST.CSS.RelativeSelector[] {
	const found: AST.CSS.RelativeSelector[] = [];
	const is_bare_global = (node: AST.CSS.SimpleSelector) => is_global_pseudo(node) && !node.args;

	function visit(root: Node): void {
		each_node(root, (node) => {
			if (is_keyframes(node)) return false;
			if (node.type === 'Rule') {
				const compounds = node.prelude.children.flatMap(({ children }) => children);
				if (!compounds.some(({ selectors }) => selectors.some(is_bare_global))) return;
				visit(node.prelude);
				return false;
			}
			if (node.type === 'PseudoClassSelector') return ['has', 'is', 'where'].includes(node.name);
			if (node.type !== 'ComplexSelector') return;

			for (const compound of node.children) {
				const { selectors } = compound;
				if (is_bare_global(selectors[0])) break;
				const nests = selectors.some(({ type }) => type === 'NestingSelector');
				if (!nests && !is_unscoped(selectors)) found.push(compound);
			}
		});
	}

	visit(css);
	return found;
}

function check_merge(
	analysis: Analysis,
	template: Template,
	css: AST.CSS.StyleSheet,
	outer: AST.CSS.StyleSheet | null
): void {
	const fail = (at: object, reason: string) => refuse_in_place(analysis, template, at, reason);

	for (const sheet of [css, outer]) {
		if (sheet && analysis.source.unparsed_styles.has(sheet.start)) {
			fail(sheet, 'only a preprocessor can read this sheet');
		}
	}
	if (!outer) return;

	const lang = static_attribute(css, 'lang');
	if (lang && lang !== static_attribute(outer, 'lang')) {
		fail(css, 'its sheet has another `lang` than the one around it');
	}
	const statement = css.children.find((each) => each.type === 'Atrule' && !each.block);
	if (statement)
		fail(
			statement,
			'its rules join the `<style>` around it, where this at-rule would no longer come first'
		);

	for (const [name, node] of keyframes_of(css)) {
		if (keyframes_of(outer).has(name))
			fail(node, `the \`<style>\` around it has keyframes called \`${name}\` too`);
	}
}

/** The sheet of a template that only renders `template` must not start to style its elements. */
function check_other_sheets(analysis: Analysis, template: Template, elements: Element[]): void {
	for (const { node, scope, name } of analysis.templates) {
		const is_user = template.uses.some((use) => use.scope.isWithin(scope));
		if (!node.css || !is_user || template.scope.isWithin(scope)) continue;

		const match = analysis.source.unparsed_styles.has(node.css.start)
			? node.css
			: scoped_compounds(node.css).find(({ selectors }) =>
					elements.some((element) => analysis.mayMatch(selectors, element))
				);
		if (match)
			refuse_in_place(
				analysis,
				template,
				match,
				`this rule of \`${name}\` would start to match its elements`
			);
	}
}
