import { set_scope } from 'upstream/phases/scope.js';
import type { AnalysisState, Table, Visitors } from '../../../../upstream/types.ts';
import { ignore } from '../../../utils/state.ts';
import { check_target } from '../actions.ts';
import { allow_fragment, allow_let_directive, allow_slot_attributes } from '../deprecations.ts';
import { check_element, check_expression, check_use } from '../misspellings.ts';
import { BindDirective } from './BindDirective.ts';
import { CallExpression } from './CallExpression.ts';
import { Component } from './Component.ts';
import { ConstTag } from './ConstTag.ts';
import { DeclarationTag } from './DeclarationTag.ts';
import { InlineTemplate } from './InlineTemplate.ts';

/** Upstream's visitors, with ours in front of those that templates concern. */
export function extend_visitors(
	upstream: Table<AnalysisState>,
	has_ignores: boolean
): Visitors<AnalysisState> {
	return {
		...upstream,

		// Besides the scope, upstream's visitor only records for each node what is ignored there.
		_: has_ignores ? upstream._ : set_scope,

		SnippetBlock(node, context) {
			const { template } = node.metadata;
			if (template) InlineTemplate(template, context);
			else upstream.SnippetBlock(node, context);
		},

		BindDirective: (node, context) => BindDirective(node, context, upstream),
		CallExpression: (node, context) => CallExpression(node, context, upstream),
		ConstTag: (node, context) => ConstTag(node, context, upstream),
		DeclarationTag: (node, context) => DeclarationTag(node, context, upstream),
		Component: (node, context) => Component(node, context, upstream),

		AttachTag(node, context) {
			check_expression(node.expression, 'attach', context);
			upstream.AttachTag(node, context);
		},

		UseDirective(node, context) {
			check_use(node, context);
			upstream.UseDirective(node, context);
		},

		RenderTag(node, context) {
			check_expression(node.expression, 'tag', context);
			upstream.RenderTag(node, context);
		},

		RegularElement(node, context) {
			check_target(node, context.state.analysis);
			check_element(node, context);
			upstream.RegularElement(node, context);
		},

		SlotElement(node, context) {
			const { owner, unit } = context.state.analysis;
			if (owner || unit!.template) ignore(node, 'slot_element_deprecated');
			upstream.SlotElement(node, context);
		},

		SvelteComponent(node, context) {
			if (node.metadata.names) ignore(node, 'svelte_component_deprecated');
			check_expression(node.expression, 'this', context);
			allow_slot_attributes(node);
			upstream.SvelteComponent(node, context);
		},

		SvelteSelf(node, context) {
			allow_slot_attributes(node);
			upstream.SvelteSelf(node, context);
		},

		LetDirective(node, context) {
			allow_let_directive(node, context.path);
			upstream.LetDirective(node, context);
		},

		SvelteFragment(node, context) {
			allow_fragment(node, context.path);
			upstream.SvelteFragment(node, context);
		}
	};
}
