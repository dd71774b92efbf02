import type { AST, Warning } from 'svelte/compiler';
import { each_node, find_attribute, static_attribute } from '../../ast.ts';
import type { Scope } from '../../analysis.ts';
import { hang, indent_at, is_blank, paragraphs, whole_lines } from '../../layout.ts';
import { print_style } from '../files.ts';
import { Move, type Plan, type OutputFile } from '../plan.ts';
import { refuse } from '../../refusal.ts';
import { keyframes_of, mark, marker_of, reaches } from '../../styles/index.ts';
import { SelectorRewriter } from './rewriter.ts';
import { Sheet } from './sheet.ts';
import { break_ties, elements_using, find_tie } from '../../styles/ties.ts';

/**
 * Gives each new file the rules that reached its elements from around it, ahead of its own.
 * Returns the `<style>` of each file whose template had none.
 */
export function share_styles(plan: Plan, warnings: Warning[]): Map<OutputFile, string> {
	const { source, templates, instance, elements, markup } = plan.analysis;
	const unused = new Set(
		warnings.flatMap(({ code, position }) =>
			code === 'css_unused_selector' && position ? position[0] : []
		)
	);

	const sheets = [{ css: source.ast.css, scope: instance }]
		.concat(templates.map(({ node, scope }) => ({ css: node.css, scope })))
		.filter((each): each is { css: AST.CSS.StyleSheet; scope: Scope } => each.css !== null);

	for (const { template, edits } of plan.moves.values()) {
		const { node, target, binding } = template;
		if (!target || !node.css) continue;
		const styled = [target, ...elements_using(plan.analysis, binding!)];
		if (find_tie(plan.analysis, source, node.css, styled)) break_ties(node.css, edits);
	}

	const copies = new Map<OutputFile, Sheet[]>();
	const originals = new Map<AST.CSS.StyleSheet, Sheet>();

	for (const { css, scope } of sheets) {
		const owner = plan.output_of(scope);
		const reached = elements.filter((element) => reaches(scope, markup.get(element)!.scope));

		const unparsed = source.unparsed_styles.has(css.start);
		const together = reached.every((element) => plan.output_at(element) === owner);
		// The host's selectors can lead through a template even where they match nothing in it.
		if (together && (unparsed || scope !== instance)) continue;

		if (unparsed) {
			const reason = 'only a preprocessor can tell which of these rules reach into the templates';
			refuse(source, css.start, `${reason}. Preprocess the file first, or write the sheet as CSS`);
		}

		const rewriter = new SelectorRewriter(plan, owner, new Set(reached), marker_of(source, css));
		const outputs = [...new Set([owner, ...rewriter.outputs])];
		const versions = outputs.map(
			(output) => new Sheet(source, css, rewriter, output, owner, unused)
		);

		share_keyframes(css, versions);
		for (const element of new Set(versions.flatMap(({ marked }) => marked))) {
			mark(source, plan.output_at(element).edits, element, rewriter.marker);
		}

		originals.set(css, versions[0]);
		for (const copy of versions.slice(1)) {
			if (copy.is_needed) copies.set(copy.output, [...(copies.get(copy.output) ?? []), copy]);
		}
	}

	for (const [css, sheet] of originals) {
		const { edits } = sheet.output;
		const text = sheet.edits.slice(css.content);
		const receives =
			sheet.output instanceof Move &&
			sheet.output.template.node.css === css &&
			copies.has(sheet.output);
		if (is_blank(text) && !is_blank(css.content.styles) && !receives) {
			edits.remove(whole_lines(source.guarded, css));
		} else {
			edits.replace(css.content, text);
		}
	}

	return new Map(
		[...copies].map(([output, list]) => [output, receive(plan, output as Move, list)])
	);
}

function receive(plan: Plan, move: Move, copies: Sheet[]): string {
	const { source } = plan.analysis;
	const rules = paragraphs(copies.map(String));
	const own = move.template.node.css;

	const lang = copies.map(({ css }) => static_attribute(css, 'lang')).find(Boolean);
	const attributes = lang ? ` lang="${lang}"` : '';
	if (!own) return print_style(plan, rules, attributes);

	for (const [name, node] of keyframes_of(own)) {
		if (
			!copies.some((copy) => keyframes_of(copy.css).has(name) && animates(copy.declarations, name))
		)
			continue;
		const reason = `a rule from outside the template uses other keyframes that are also called \`${name}\``;
		refuse(source, node.start, `${reason}. Rename these keyframes`);
	}

	const indent = indent_at(source.text, own.start) + source.indent;
	if (!find_attribute(own, 'lang')) move.edits.insert(own.start + '<style'.length, attributes);
	move.edits.insert(own.content.start, `${hang(`\n${rules}`, indent)}\n`);
	return '';
}

function animates(declarations: AST.CSS.Declaration[], name: string): boolean {
	return declarations.some(
		({ property, value }) => property.includes('animation') && value.split(/[\s,!]+/).includes(name)
	);
}

/** Keyframes are scoped to their file, so each file that animates with them needs them. */
function share_keyframes(css: AST.CSS.StyleSheet, [original, ...copies]: Sheet[]): void {
	for (const [name, node] of keyframes_of(css)) {
		const takers = copies.filter((copy) => {
			const own = (copy.output as Move).template.node.css;
			const declarations = [...copy.declarations];
			if (own && !keyframes_of(own).has(name)) {
				each_node(own, (each) => void (each.type === 'Declaration' && declarations.push(each)));
			}
			return animates(declarations, name);
		});

		for (const copy of copies) {
			if (takers.includes(copy)) copy.is_needed = true;
			else copy.remove(node);
		}
		if (takers.length > 0 && !animates(original.declarations, name)) original.remove(node);
	}
}
