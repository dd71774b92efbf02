import type * as ES from 'estree';
import {
	empty_comment,
	process_children
} from 'upstream/phases/3-transform/server/visitors/shared/utils.js';
import * as b from 'upstream/utils/builders.js';
import type { ServerState, Visitors } from '../../../../upstream/types.ts';
import { statements_of_call } from '../shared/expansion/code.ts';
import type { ExpansionBackend } from '../shared/expansion/types.ts';
import { unpack_props } from './props.ts';
import { resolve_spreads } from './spread.ts';
import { build_function } from './visitors/InlineTemplate.ts';
import { join_writes, pushed_string } from './writes.ts';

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

export function server_backend(
	visitors: () => Visitors<ServerState>
): ExpansionBackend<ServerState> {
	return {
		visitors,
		unpack_props,

		simplify(statements, { expansion }) {
			const { unit } = expansion.profile.template;
			return resolve_spreads(statements, unit).flatMap((each) => join_writes(each, unit));
		},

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

			return [...init, ...statements_of_call(template[0], '$$renderer.async_block')];
		},

		// The function is followed by nothing, since a template with accessors is not expanded.
		body(template, context, render) {
			const [declaration] = build_function(template, context, render);
			return (declaration as ES.FunctionDeclaration).body.body;
		},

		emit(statements, state) {
			const { init, template } = state;
			const assignments: ES.Expression[] = [];

			// Any statement ends the string that upstream is building. As `${(label = …, '')}`, a prop does
			// not, but ahead of a statement that could be a write of its own.
			function assign(in_string: boolean): void {
				const list = assignments.splice(0);
				if (!in_string) template.push(...list.map((assignment) => b.stmt(assignment)));
				else if (list.length > 0) template.push(b.sequence([...list, b.literal('')]));
			}

			for (const statement of statements) {
				const variable = prop_variable(statement, state);

				if (variable) {
					init.push(b.let(variable.id));
					if (variable.init) assignments.push(b.assignment('=', variable.id, variable.init));
					continue;
				}

				const string = pushed_string(statement);

				// Plain text cannot tell when a prop is assigned, so the first expression can do it.
				if (string?.expressions.length && assignments.length > 0) {
					const first = b.sequence([...assignments.splice(0), string.expressions[0]]);
					template.push({ ...string, expressions: string.expressions.with(0, first) });
					continue;
				}

				assign(string !== undefined);
				template.push(string ?? statement);
			}
			assign(true);
		}
	};
}
