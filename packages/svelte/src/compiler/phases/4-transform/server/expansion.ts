import type * as ES from 'estree';
import {
	empty_comment,
	process_children
} from 'upstream/phases/3-transform/server/visitors/shared/utils.js';
import * as b from 'upstream/utils/builders.js';
import type { ServerState, Visitors } from '../../../../upstream/types.ts';
import type { ExpansionTarget } from '../shared/expansion/types.ts';
import { build_function } from './visitors/InlineTemplate.ts';

/** The string in `$$renderer.push(`…`)`. */
function pushed_string(statement: ES.Statement): ES.Expression | undefined {
	if (statement.type !== 'ExpressionStatement') return;

	const call = statement.expression;
	if (call.type !== 'CallExpression' || call.callee.type !== 'Identifier') return;

	const [value] = call.arguments;
	return call.callee.name === '$$renderer.push' && value.type === 'TemplateLiteral'
		? value
		: undefined;
}

/** The variable in `var label_1 = …` or `let label_1`, if it is one of those that hold a prop. */
function prop_variable(
	statement: ES.Statement,
	state: ServerState
): ES.VariableDeclarator | undefined {
	if (statement.type !== 'VariableDeclaration' || statement.declarations.length !== 1) return;

	const [declarator] = statement.declarations;
	const { id, init } = declarator;
	const is_ours = id.type === 'Identifier' && state.analysis.unit!.file.fresh_names.has(id.name);
	return is_ours && (statement.kind === 'var' || !init) ? declarator : undefined;
}

export function server_target(visitors: () => Visitors<ServerState>): ExpansionTarget<ServerState> {
	return {
		visitors,

		cursor: () => ({
			after_text: false,
			is_empty: true,
			add: process_children,
			add_comment: ({ template }) => void template.push(empty_comment),
			close() {}
		}),

		call(state, compile) {
			const init: ES.Statement[] = [];
			const template: ES.Statement[] = [];
			compile({ ...state, init, template, is_standalone: true });

			const [last] = template;
			return [...init, ...(last.type === 'BlockStatement' ? last.body : [last])];
		},

		// The function is followed by nothing, since a template with accessors is not expanded.
		body(template, context, render) {
			const [declaration] = build_function(template, context, render);
			return (declaration as ES.FunctionDeclaration).body.body;
		},

		// Any statement ends the string that upstream is building. As `${(label = …, '')}`, a prop does not.
		emit({ statements }, state) {
			const { init, template } = state;
			let assignments: ES.Expression[] | null = null;

			for (const statement of statements) {
				const variable = prop_variable(statement, state);

				if (!variable) {
					template.push(pushed_string(statement) ?? statement);
					assignments = null;
					continue;
				}

				init.push(b.let(variable.id));
				if (!variable.init) continue;

				if (!assignments) template.push(b.sequence((assignments = [b.literal('')])));
				assignments.splice(-1, 0, b.assignment('=', variable.id, variable.init));
			}
		}
	};
}
