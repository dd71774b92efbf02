import type * as ES from 'estree';
import { process_children } from 'upstream/phases/3-transform/client/visitors/shared/fragment.js';
import * as b from 'upstream/utils/builders.js';
import type { ClientState, Node, Table, Visitors } from '../../../../upstream/types.ts';
import type { Cursor, ExpansionBackend, JoinedNodes } from '../shared/expansion/types.ts';
import { statements_of_call } from '../shared/expansion/code.ts';
import { declare_memos } from './memos.ts';
import { unpack_props } from './props.ts';
import { resolve_spreads } from './spread.ts';
import { build_function } from './visitors/InlineTemplate.ts';

/** Passes on upstream's way to the first DOM node, for a list that we go through ourselves. */
export function process_client_children(
	upstream: typeof process_children,
	...args: Parameters<typeof process_children>
): void {
	const [[node], first, , context] = args;

	if (node?.type === 'JoinedNodes') context.visit({ ...node, first }, context.state);
	else upstream(...args);
}

/** Adds to one piece of HTML, and reaches each DOM node that needs code from the last that did. */
function create_cursor(
	{ first, in_element }: JoinedNodes,
	{ template }: ClientState
): Cursor<ClientState> {
	let previous: ES.Identifier | null = null;
	let distance = 0;

	function reach(node: Node | null, state: ClientState): ES.Identifier {
		const is_text = node?.type === 'Text' || node?.type === 'ExpressionTag';
		const is_element = node?.type === 'RegularElement';

		// With the last argument, hydration creates a text node that the server left empty.
		const value =
			distance === 0
				? first!(is_text)
				: b.call(
						'$.sibling',
						previous ?? first!(false),
						(is_text || distance > 1) && b.literal(distance),
						is_text && b.literal(true)
					);

		const name = state.scope.generate(is_element ? node.name : is_text ? 'text' : 'node');
		previous = b.id(name, is_element ? node.name_loc : null);
		distance = 0;

		state.init.push(b.var(previous, value));
		return previous;
	}

	return {
		after_text: false,
		is_empty: true,

		add(nodes, context) {
			const state = { ...context.state, template };
			process_children(nodes, () => reach(nodes[0], state), false, { ...context, state });
			distance += 1;
		},

		add_comment() {
			template.push_comment();
			distance += 1;
		},

		reach_id: (state) => void reach(null, state),

		// Hydration has to end on the last node.
		close({ init }) {
			if (in_element && !previous) init.push(b.stmt(first!(false)));
			if (distance > 1)
				init.push(b.stmt(b.call('$.next', distance > 2 && b.literal(distance - 1))));
		}
	};
}

export function client_backend(
	upstream: Table<ClientState>,
	visitors: () => Visitors<ClientState>
): ExpansionBackend<ClientState> {
	return {
		visitors,
		cursor: create_cursor,
		unpack_props,

		simplify(statements, { expansion }, state) {
			const resolved = resolve_spreads(statements, state);
			return expansion.context_use ? resolved : declare_memos(resolved, expansion.profile.template);
		},

		call(state, compile) {
			const init: ES.Statement[] = [];
			const template = { push_comment() {} };
			compile({ ...state, init, node: b.id('$$anchor'), template, is_standalone: false });

			const last = init.pop()!;
			return [...init, ...statements_of_call(last, '$.async')];
		},

		body(template, context, render) {
			const [declaration] = build_function(template, context, upstream, render);
			return (declaration as ES.FunctionDeclaration).body.body;
		},

		emit: (statements, { init }) => void init.push(...statements)
	};
}
