import type * as ES from 'estree';
import type {
	Analysis,
	Node,
	Options,
	ServerState,
	Table,
	Visitors,
	Walk
} from '../../../../upstream/types.ts';
import type { Generate } from '../../../model.ts';
import { assemble, walk_unit } from '../shared/program.ts';
import { shared_visitors } from '../shared/visitors.ts';
import { AssignmentExpression, unsettle_declaration } from './visitors/AssignmentExpression.ts';
import { DeclarationTag, share_declarations } from './visitors/DeclarationTag.ts';
import { InlineTemplate } from './visitors/InlineTemplate.ts';
import { Prologue } from './visitors/Prologue.ts';

export function generate_server(
	upstream: Generate,
	analysis: Analysis,
	options: Options
): ES.Program {
	const { unit, finished } = analysis;
	const program = upstream(analysis, options);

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
		analysis.unit.output.instance.push(...unsettle_declaration(analysis));
	}
	return result;
}

function extend_visitors(upstream: Table<ServerState>): Visitors<ServerState> {
	return {
		...upstream,
		...shared_visitors(upstream, {
			defining: (state) => state,
			last_statement: (state) => state.template.at(-1)!
		}),

		Prologue,
		AssignmentExpression: (node, context) => AssignmentExpression(node, context, upstream),
		DeclarationTag: (node, context) => DeclarationTag(node, context, upstream),

		SnippetBlock(node, context) {
			const { template } = node.metadata;
			if (template) InlineTemplate(template, context);
			else upstream.SnippetBlock(node, context);
		}
	};
}
