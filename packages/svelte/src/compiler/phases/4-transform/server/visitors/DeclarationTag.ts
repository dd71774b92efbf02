import type * as ES from 'estree';
import type { AST } from 'svelte/compiler';
import { extract_identifiers } from 'upstream/utils/ast.js';
import * as b from 'upstream/utils/builders.js';
import type { Context, Node, ServerState, Table } from '../../../../../upstream/types.ts';
import type { Unit } from '../../../../model.ts';
import { reaches_scope, top_scope } from '../../../../utils/scope.ts';
import { is_effect_tag, type EffectTag } from '../../../2-analyze/effect-tags.ts';
import { with_own_patterns } from '../fresh-nodes.ts';

/** For a fragment with declaration tags, the statements that come before its output. */
const leading = new WeakMap<Node, ES.Statement[]>();

export function DeclarationTag(
	node: AST.DeclarationTag,
	context: Context<ServerState>,
	upstream: Table<ServerState>
): void {
	leading.set(context.path.at(-1)!, context.state.init);

	if (is_effect_tag(node)) drop_effect(node, context, upstream);
	else upstream.DeclarationTag(with_own_patterns(node), context);
}

function drop_effect(
	node: EffectTag,
	context: Context<ServerState>,
	upstream: Table<ServerState>
): void {
	// Upstream takes the comments of a statement that it drops out of the list that the host prints.
	const [host] = context.state.analysis.unit!.file.units;
	const statement = { ...b.stmt(node.expression), start: node.start, end: node.end };
	context.visit(statement, { ...context.state, analysis: host.analysis });

	// After an `await` each tag is a numbered step, which the markup counts on. This one is empty.
	if (node.metadata.promises_id) {
		upstream.DeclarationTag(node, { ...context, visit: () => node.declaration });
	}
}

/** Splits the code that `compile` generates for a fragment after its declaration tags. */
export function split_declarations(
	fragment: AST.Fragment,
	compile: () => ES.Statement[]
): { leading: ES.Statement[]; rest: ES.Statement[] } {
	// An expanded template may be compiled again in its own content.
	const outer = leading.get(fragment);
	const rest = compile();
	const count = leading.get(fragment)?.length ?? 0;

	leading.set(fragment, outer ?? []);
	return { leading: rest.splice(0, count), rest };
}

/**
 * A unit with bindings renders its markup in a function, which would hide its top-level declaration
 * tags from the templates. So their variables are declared outside it, and assigned inside.
 */
export function share_declarations(markup: ES.BlockStatement, unit: Unit): void {
	const statements = new Set(leading.get(unit.root.fragment));
	const templates = unit.templates.filter(({ top_level }) => top_level);

	if (!unit.analysis.uses_component_bindings || statements.size === 0) return;
	if (templates.length === 0 || !reaches_scope(templates, top_scope(unit))) return;

	markup.body = markup.body.flatMap((statement): ES.Statement[] => {
		if (statement.type !== 'VariableDeclaration' || !statements.has(statement)) return [statement];

		return statement.declarations.map(({ id, init }) => {
			unit.output.instance.unshift(...extract_identifiers(id).map(({ name }) => b.let(name)));
			return b.stmt(b.assignment('=', id, init ?? b.void0));
		});
	});
}
