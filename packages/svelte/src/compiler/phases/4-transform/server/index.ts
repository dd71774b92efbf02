import type * as ES from 'estree';
import type {
	Analysis,
	Generate,
	Node,
	Options,
	ServerState,
	Table,
	Visitors,
	Walk
} from '../../../../upstream/types.ts';
import { expansion_visitors } from '../shared/expansion/visitors.ts';
import { assemble, walk_unit } from '../shared/program.ts';
import { shared_visitors } from '../shared/visitors.ts';
import { make_idle } from './action.ts';
import { server_backend } from './expansion.ts';
import { Literal, with_own_text } from './fresh-nodes.ts';
import {
	AssignmentExpression,
	declare_write_count,
	find_watchers,
	unsettle_declaration,
	watch_module
} from './settle.ts';
import { DeclarationTag, share_declarations } from './visitors/DeclarationTag.ts';
import { InlineTemplate } from './visitors/InlineTemplate.ts';

export function generate_server(
	upstream: Generate,
	analysis: Analysis,
	options: Options
): ES.Program {
	const { unit, finished } = analysis;
	if (unit && !finished) find_watchers(unit);

	const program = upstream(analysis, options);
	if (unit?.is_action) make_idle(program, analysis);

	// With a custom renderer, upstream walks nothing and returns an empty component.
	return unit?.output && !finished ? assemble(program, unit) : program;
}

export function walk_server(
	walk: Walk<ServerState>,
	ast: Node,
	state: ServerState,
	visitors: Table<ServerState>
): Node {
	const result = walk_unit(walk, ast, state, visitors, extend_visitors);
	const { analysis } = state;

	if (analysis.unit && !analysis.finished && ast === analysis.template.ast) {
		share_declarations(result as ES.BlockStatement, analysis.unit);
		watch_module(analysis, (result as ES.BlockStatement).body);

		const { output, template, file } = analysis.unit;
		output.instance.push(...unsettle_declaration(analysis));
		if (!template) output.module_level.push(...declare_write_count(file));
	}
	return result;
}

function extend_visitors(upstream: Table<ServerState>): Visitors<ServerState> {
	const shared = shared_visitors(upstream, {
		defining: (state) => state,
		definitions: (state) => state.init,
		repeats_constants: false,
		last_statement: (state) => state.template.at(-1)!
	});

	const visitors: Visitors<ServerState> = {
		...upstream,
		...shared,
		...expansion_visitors(
			{ ...upstream, ...shared },
			server_backend(() => visitors)
		),

		Literal,
		RegularElement: (node, context) => shared.RegularElement!(with_own_text(node), context),
		AssignmentExpression: (node, context) => AssignmentExpression(node, context, upstream),
		DeclarationTag: (node, context) => DeclarationTag(node, context, upstream),

		SnippetBlock(node, context) {
			const { template } = node.metadata;
			if (template) InlineTemplate(template, context);
			else upstream.SnippetBlock(node, context);
		}
	};
	return visitors;
}
