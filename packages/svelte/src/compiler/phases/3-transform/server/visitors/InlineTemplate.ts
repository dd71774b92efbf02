import type * as ES from 'estree';
import type { AST } from 'svelte/compiler';
import { server_component } from 'upstream/phases/3-transform/server/transform-server.js';
import { object } from 'upstream/utils/ast.js';
import * as b from 'upstream/utils/builders.js';
import type { Context, Node, ServerState, Table } from '../../../../../upstream/types.ts';
import type { Names, Template } from '../../../../model.ts';
import { reaches_scope, top_scope } from '../../../../utils/scope.ts';
import { embed_isolated, wrap_body } from '../../shared/component-function.ts';
import { build_binding, place_definition } from '../../shared/definitions.ts';
import type { Item } from '../../shared/program.ts';
import { unsettle_declaration } from './AssignmentExpression.ts';

/** For a body with declaration tags, the statements that it starts with. */
const declarations = new WeakMap<Node, ES.Statement[]>();
const in_loop = new WeakMap<Names, boolean>();

export function DeclarationTag(
	node: AST.DeclarationTag,
	context: Context<ServerState>,
	upstream: Table<ServerState>
): void {
	declarations.set(context.path.at(-1)!, context.state.init);
	upstream.DeclarationTag(node, context);
}

export function InlineTemplate(template: Template, context: Context<ServerState>): void {
	let statements: Item[] = [];

	if (template.isolated) statements = embed_isolated(template, server_component);
	else if (template.emitted) statements = build_function(template, context);

	// Ahead of the fragment's constants, which the server evaluates at once.
	const local: ES.Statement[] = [];
	place_definition(template, statements, local, is_local(template));
	if (template.bind) bind(template, context, local);
	context.state.init.unshift(...local);
}

/** A host with bindings renders its markup in a function, which is where its top-level constants live. */
function is_local({ top_level, unit, names }: Template): boolean {
	if (!top_level || !unit.analysis.uses_component_bindings) return !top_level;

	if (!in_loop.has(names)) in_loop.set(names, reaches_scope(names.definitions, top_scope(unit)));
	return in_loop.get(names)!;
}

function build_function(template: Template, context: Context<ServerState>): ES.Statement[] {
	const { analysis, lets, node, unit } = template;
	const state = { ...context.state, analysis, namespace: unit.options.namespace };
	const markup = (context.visit(node.body, state) as ES.BlockStatement).body;

	// State and props must outlive the passes that it takes for bindings to settle.
	const script = markup.splice(0, declarations.get(node.body)?.length ?? 0);

	script.push(...unsettle_declaration(analysis));

	if (lets.length > 0) {
		const pattern = b.object_pattern(lets.map(({ key, id }) => b.init(key, id)));
		script.unshift(b.let(pattern, b.id('$$props')));
	}

	// A custom element's styles go into its shadow root, on the client.
	return wrap_body(template, { script, markup }, server_component, !unit.analysis.custom_element);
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
