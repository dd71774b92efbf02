import type * as ES from 'estree';
import { server_component } from 'upstream/phases/3-transform/server/transform-server.js';
import { object } from 'upstream/utils/ast.js';
import * as b from 'upstream/utils/builders.js';
import type { Context, ServerState } from '../../../../../upstream/types.ts';
import type { Template } from '../../../../model.ts';
import { namespace_of } from '../../../../utils/markup.ts';
import { needs_function } from '../../../3-expand/index.ts';
import { embed_isolated, wrap_body } from '../../shared/component-function.ts';
import { build_binding, place_definition } from '../../shared/definitions.ts';
import type { Item } from '../../shared/program.ts';
import { end_subscriptions } from '../stores.ts';
import { build_idle_action } from '../action.ts';
import { unsettle_declaration, watch_module } from '../settle.ts';
import { split_declarations } from './DeclarationTag.ts';

export function InlineTemplate(template: Template, context: Context<ServerState>): void {
	let statements: Item[] = [];

	if (template.definition.action) statements = [build_idle_action(template.id.name)];
	else if (template.isolated) statements = embed_isolated(template, server_component);
	else if (needs_function(template)) {
		statements = build_function(template, context, (state) => {
			return (context.visit(template.node.body, state) as ES.BlockStatement).body;
		});
	}

	// Ahead of the fragment's constants, which the server evaluates at once.
	const local: ES.Statement[] = [];
	place_definition(template, statements, local);
	if (template.bind) bind(template, context, local);
	context.state.init.unshift(...local);
}

/** The template's function, first in the list. `render` compiles its markup. */
export function build_function(
	template: Template,
	context: Context<ServerState>,
	render: (state: ServerState) => ES.Statement[]
): ES.Statement[] {
	const { analysis, lets, node, scope, unit } = template;
	const state = { ...context.state, analysis, scope, namespace: namespace_of(template) };

	// State and props must outlive the passes that it takes for bindings to settle.
	const { leading: script, rest: markup } = split_declarations(node.body, () => render(state));

	script.push(...unsettle_declaration(analysis));
	if (!state.tag) watch_module(analysis, markup);

	if (lets.length > 0) {
		const pattern = b.object_pattern(lets.map(({ key, id }) => b.init(key, id)));
		script.unshift(b.let(pattern, b.id('$$props')));
	}

	end_subscriptions(template, { script, markup });

	// A custom element's styles go into its shadow root, on the client.
	const injects = !unit.analysis.custom_element;
	return wrap_body(template, { script, markup }, server_component, injects, state.tag?.expansion);
}

function bind(template: Template, context: Context<ServerState>, local: ES.Statement[]): void {
	const { expression, metadata } = template.bind!;
	const state = { ...context.state, scope: template.scope.parent! };

	let statement = b.stmt(
		context.visit(build_binding(template.bind!, template.id), state) as ES.Expression
	);

	if (metadata.expression.is_async()) {
		const assign = b.arrow([], b.block([statement]));
		statement = b.stmt(b.call('$$renderer.async', metadata.expression.blockers(), assign));
	}

	const root = object(expression);
	const is_script_variable = root && (state.scope.get(root.name)?.scope.function_depth ?? 0) <= 1;
	(is_script_variable ? local : state.init).push(statement);
}
