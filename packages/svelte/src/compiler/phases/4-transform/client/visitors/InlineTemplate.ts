import type * as ES from 'estree';
import { client_component } from 'upstream/phases/3-transform/client/transform-client.js';
import { get_prop_source, is_prop_source } from 'upstream/phases/3-transform/client/utils.js';
import { build_bind_this } from 'upstream/phases/3-transform/client/visitors/shared/utils.js';
import { object } from 'upstream/utils/ast.js';
import * as b from 'upstream/utils/builders.js';
import type { Binding, ClientState, Context, Table } from '../../../../../upstream/types.ts';
import type { Template } from '../../../../model.ts';
import { namespace_of } from '../../../../utils/markup.ts';
import { body_scope } from '../../../../utils/scope.ts';
import { needs_function } from '../../../3-expand/index.ts';
import { embed_isolated, wrap_body } from '../../shared/component-function.ts';
import { build_binding, place_definition } from '../../shared/definitions.ts';
import type { Item } from '../../shared/program.ts';
import { make_action } from '../action/index.ts';
import { make_replaceable } from '../hmr/index.ts';
import { name_template } from '../ownership-names.ts';
import { declare_memos } from '../memos.ts';
import { alias_declarations } from '../read.ts';
import { read_stores } from '../stores.ts';

export function InlineTemplate(
	template: Template,
	context: Context<ClientState>,
	upstream: Table<ClientState>
): void {
	let statements: Item[] = [];

	if (template.isolated) statements = embed_isolated(template, client_component);
	else if (needs_function(template)) {
		statements = build_function(template, context, upstream, (state) => {
			const { body } = context.visit(template.node.body, state) as ES.BlockStatement;
			const has_context = template.analysis.needs_context || state.options.dev;
			return has_context ? body : declare_memos(body, template);
		});
	}

	place_definition(
		template,
		[
			...statements,
			...make_replaceable(template),
			...name_template(template),
			...make_action(template)
		],
		context.state.snippets
	);
	if (template.bind) bind(template, context);
}

/** The template's function, first in the list. `render` compiles its markup. */
export function build_function(
	template: Template,
	context: Context<ClientState>,
	upstream: Table<ClientState>,
	render: (state: ClientState) => ES.Statement[]
): ES.Statement[] {
	const { analysis, scope, lets } = template;

	const state: ClientState = {
		...context.state,
		analysis,
		transform: { ...context.state.transform },
		metadata: { namespace: namespace_of(template), bound_contenteditable: false }
	};

	// Upstream's visitor for a script sets up how the props in a scope are read and written.
	for (const inner of [scope, body_scope(template)]) {
		for (const name of inner.declarations.keys()) delete state.transform[name];

		const program: ES.Program = { type: 'Program', sourceType: 'module', body: [] };
		const inside = { ...state, scope: inner };
		const visit: typeof context.visit = (node) => context.visit(node, inside);
		upstream.Program(program, { ...context, state: inside, visit, next() {} });
	}

	const script: ES.Statement[] = [];

	for (const { key, id } of lets) {
		const binding = scope.declarations.get(id.name)!;

		if (is_prop_source(binding, state)) {
			script.push(b.let(id, get_prop_source(binding, state, key)));
		} else if (analysis.runes) {
			state.transform[id.name] = { read: ({ loc }) => read_prop(key, loc) };
		} else {
			// As with `export let`, a value that has not changed updates nothing.
			const derived = analysis.immutable ? '$.derived' : '$.derived_safe_equal';
			script.push(b.const(id, b.call(derived, b.thunk(read_prop(key, id.loc)))));
			state.transform[id.name] = { read: (node) => b.call('$.get', node) };
			if (may_be_read_later(binding)) script.push(take_first_value(id));
		}
	}

	const markup = render({ ...state, scope, script_transform: state.transform });
	const transform = read_stores(template, context, state);
	script.unshift(...alias_declarations(analysis));

	return wrap_body(
		template,
		{ script, markup, transform },
		client_component,
		true,
		state.tag?.expansion
	);
}

const LATER = ['ArrowFunctionExpression', 'FunctionExpression', 'ConstTag'];

/** Whether a handler, which may outlive the instance, can be the first to read a prop. */
function may_be_read_later({ node, scope, references }: Binding): boolean {
	const as_store = scope.declarations.get(`$${node.name}`)?.references ?? [];
	return [...references, ...as_store].some(({ path }) =>
		path.some(({ type }) => LATER.includes(type))
	);
}

/** A removed instance keeps the last value that it read. A prop that throws does so where it is used. */
function take_first_value(id: ES.Identifier): ES.Statement {
	return {
		type: 'TryStatement',
		block: b.block([b.stmt(b.call('$.get', b.id(id.name)))]),
		handler: { type: 'CatchClause', param: null, body: b.block([]) }
	};
}

function read_prop(key: string, loc: ES.Node['loc']): ES.Expression {
	const property = { ...b.key(key), loc };
	return b.member(b.id('$$props', loc), property, property.type === 'Literal');
}

function bind(template: Template, context: Context<ClientState>): void {
	const { id, top_level } = template;
	const { expression, metadata } = template.bind!;
	const state = { ...context.state, scope: template.scope.parent! };

	let statements: ES.Statement[] = [
		b.stmt(context.visit(build_binding(template.bind!, id), state) as ES.Expression)
	];

	// When its block ends, the variable is cleared as for any `bind:this`.
	if (!top_level) {
		const visit: typeof context.visit = (node, inner = state) => context.visit(node, inner);
		statements.push(
			b.stmt(build_bind_this(expression, b.id(id.name), { ...context, state, visit }))
		);
	}

	if (metadata.expression.is_async()) {
		const blockers = metadata.expression.blockers();
		statements = [b.stmt(b.call('$.run_after_blockers', blockers, b.thunk(b.block(statements))))];
	}

	// Ahead of the fragment's constants, unless the bound place may be reached through one of them.
	const root = object(expression);
	const is_script_variable = root && (state.scope.get(root.name)?.scope.function_depth ?? 0) <= 1;
	(is_script_variable ? state.snippets : state.init).push(...statements);
}
