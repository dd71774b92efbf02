import type * as ES from 'estree';
import { props_duplicate } from 'upstream/errors.js';
import { get_rune } from 'upstream/phases/scope.js';
import type { AnalysisState, Context, Table } from '../../../../upstream/types.ts';
import type { Template } from '../../../model.ts';
import { refuse_attribute } from '../../1-parse/attributes.ts';

export function CallExpression(
	node: ES.SimpleCallExpression,
	context: Context<AnalysisState>,
	upstream: Table<AnalysisState>
): void {
	let { state } = context;
	const { owner, unit } = state.analysis;
	const rune = owner && get_rune(node, state.scope);

	if (rune === '$host') {
		for (let template: Template | null = owner!; template; template = template.parent) {
			template.host_call ??= node;
		}
		state = { ...state, analysis: unit!.analysis };
	} else if ((rune === '$props' || rune === '$props.id') && state.in_declaration_tag) {
		// The body is the template's script. Upstream checks that the tag stands directly in it.
		state = { ...state, ast_type: 'instance' };
	}

	upstream.CallExpression(node, { ...context, state });

	if (rune === '$props') {
		if (owner!.props_declaration) props_duplicate(node, { rune });
		owner!.props_declaration = context.path.at(-1) as ES.VariableDeclarator;

		const directive = owner!.definition.attributes.find(({ type }) => type === 'LetDirective');
		if (directive) refuse_attribute(directive, 'Declare props with `let:` or `$props()`, not both');
	}
}
