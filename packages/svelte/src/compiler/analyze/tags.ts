import type { Analysis, AST } from 'svelte/compiler';
import { is_component_node } from 'upstream/phases/nodes.js';
import { can_name, read_this } from '../phases/2-analyze/this.ts';
import type { Compiled } from './compiled.ts';
import type { SourceScopes } from './scopes.ts';
import { without_types } from './typescript.ts';

/** Says of each component tag which templates it may render. */
export function describe_tags(
	scopes: SourceScopes,
	markup: Analysis['markup'],
	compiled: Compiled
): Analysis.Tag[] {
	const tags: Analysis.Tag[] = [];

	for (const [node, { scope }] of markup) {
		if (!is_component_node(node)) continue;

		const tag: Analysis.Tag = {
			node,
			scope,
			template: null,
			target: null,
			visible: new Map(),
			strings: [],
			lookup: null
		};
		tags.push(tag);

		if (node.type === 'SvelteComponent') describe_this(tag, node, scopes, compiled);
		else if (node.type === 'SvelteSelf') tag.template = scope.template;
		else tag.template = scope.find(node.name)?.template ?? null;
		tag.target = tag.template;
	}
	return tags.sort((a, b) => a.node.start - b.node.start);
}

function describe_this(
	tag: Analysis.Tag,
	node: AST.SvelteComponent,
	scopes: SourceScopes,
	compiled: Compiled
): void {
	const { names } = scopes.copy_of(node).metadata;
	const { strings, lookup } = read_this(node.expression, names, scopes.around(node)!);

	tag.visible = scopes.visible(names);
	tag.strings = strings.map(({ node: literal, name, template }) => {
		// The expression of `this="a"` spans the text alone.
		const quote = node.quoted && literal === node.expression ? 0 : 1;
		const [start, end] = [literal.start! + quote, literal.end! - quote];
		return {
			name,
			start,
			end,
			node: literal,
			template: template ? scopes.templates.get(template)! : null
		};
	});

	const value = without_types(node.expression);

	if (strings[0]?.node === value) {
		tag.template = tag.strings[0].template;
	} else if (lookup) {
		tag.lookup = [...tag.visible.values()]
			.filter(({ node }) => can_name(node, lookup))
			.filter((template) => !is_sealed_off(template, tag) || is_hoisted(template, compiled))
			.sort((a, b) => a.start - b.start);
	}

	if (value.type === 'Identifier') tag.template = tag.scope.find(value.name)?.template ?? null;
}

/** Whether a tag stands in an isolated body that the template is defined outside of. */
function is_sealed_off(template: Analysis.Template, { scope }: Analysis.Tag): boolean {
	for (let around = scope.template; around && around !== template.parent; around = around.parent) {
		if (around.node.isolated) return true;
	}
	return false;
}

/** In a file that does not compile, every template counts as hoisted. */
function is_hoisted({ start }: Analysis.Template, compiled: Compiled): boolean {
	return compiled()?.hoisted.has(start) ?? true;
}
