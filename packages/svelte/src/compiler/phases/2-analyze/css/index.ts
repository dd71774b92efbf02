import type { AST } from 'svelte/compiler';
import { analyze_css } from 'upstream/phases/2-analyze/css/css-analyze.js';
import { warn_unused } from 'upstream/phases/2-analyze/css/css-warn.js';
import { mark_subtree_dynamic } from 'upstream/phases/2-analyze/visitors/shared/fragment.js';
import { create_attribute, is_custom_element_node } from 'upstream/phases/nodes.js';
import { pop_ignore, push_ignore } from 'upstream/state.js';
import { extract_svelte_ignore } from 'upstream/utils/extract_svelte_ignore.js';
import type { Element } from '../../../../upstream/types.ts';
import type { File, Sheet, Template, Unit } from '../../../model.ts';
import { text } from '../../../utils/markup.ts';
import { ignored_at } from '../../../utils/state.ts';
import { module_reference, shared_snippets } from '../uses.ts';
import { is_action_body } from './markup.ts';
import { match_selectors } from './match.ts';
import { scope_class } from './scope-class.ts';

export function analyze_styles(unit: Unit): void {
	if (unit.css) add_sheet(unit, unit.css, null);

	for (const template of unit.templates) {
		const { css, isolated } = template.definition;
		if (css && !isolated) add_sheet(unit, css, template);
	}

	const snippets = shared_snippets(unit);

	for (const { node, path } of snippets.size > 0 ? unit.tags : []) {
		const { callee } = node.metadata;
		if (callee && path.some((each) => snippets.has(each))) callee.in_shared_snippet = true;
	}

	// These are in use even where a bundler finds that the host is not.
	unit.analysis.css.has_global ||= snippets.size > 0 || unit.templates.some(module_reference);
}

/** The sheets that are injected with a unit, or else all that go into the file's CSS output. */
export function output_sheets(unit: Unit): Sheet[] {
	if (unit.analysis.inject_styles) return unit.sheets;
	if (unit.template) return [];
	return unit.file.units.flatMap(({ analysis, sheets }) => (analysis.inject_styles ? [] : sheets));
}

/** Upstream emits CSS for a component that has a sheet, so one sheet stands for all. */
export function choose_output_sheet(file: File): void {
	for (const unit of file.units) {
		const [first] = output_sheets(unit);
		Object.assign(unit.analysis.css, { ast: first?.ast ?? null, hash: first?.hash ?? '' });
		file.units[0].analysis.css.has_global ||= unit.analysis.css.has_global;
	}
}

function outer_sheet({ parent, unit }: Template): Sheet | null {
	if (parent) return parent.sheet ?? outer_sheet(parent);
	return unit.css && unit.sheets[0];
}

function add_sheet(unit: Unit, ast: AST.CSS.StyleSheet, owner: Template | null): void {
	const { analysis } = unit;
	const css = { keyframes: [], has_global: false };
	const hash = scope_class(unit, ast, owner ?? unit.template);

	analyze_css(ast, { css });
	analysis.css.has_global ||= css.has_global;

	const { matches, scoped } = match_selectors(unit, ast, owner);
	const outer = owner && outer_sheet(owner);
	const is_action = is_action_body(unit, owner);
	const sheet = { ast, owner, is_action, hash, keyframes: css.keyframes, outer, matches };
	unit.sheets.push(sheet);
	if (owner) owner.sheet = sheet;

	for (const element of scoped) add_class(element, hash);

	const { comment } = ast.content;
	push_ignore([
		...(owner ? ignored_at(owner.node) : []),
		...(comment ? extract_svelte_ignore(comment.start, comment.data, analysis.runes) : [])
	]);
	warn_unused(ast);
	pop_ignore();
}

function add_class(element: Element, hash: string): void {
	const { metadata, attributes } = element;

	metadata.classes = metadata.scoped ? `${metadata.classes} ${hash}` : hash;
	metadata.scoped = true;
	if (is_custom_element_node(element)) mark_subtree_dynamic(metadata.path);

	const has_class = attributes.some(
		(attribute) =>
			attribute.type === 'SpreadAttribute' ||
			(attribute.type === 'Attribute' && attribute.name.toLowerCase() === 'class')
	);

	if (!has_class) {
		// As in a file, it precedes the `style` that upstream adds for directives.
		const index = attributes.at(-1)?.start === -1 ? -1 : attributes.length;
		attributes.splice(index, 0, create_attribute('class', null, -1, -1, [text('')]));
	}
}
